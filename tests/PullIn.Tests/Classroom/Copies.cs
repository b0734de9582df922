using System.Text.Json.Nodes;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The students' copies of one master, in one folder: hand them out, work in them, and grade them.</summary>
internal sealed record Copies(string Master, string Folder)
{
    /// <summary>The ids of the tests that earned nothing, from what <see cref="Grade"/> says of a student.</summary>
    public static string[] LostTests(JsonNode student)
    {
        var lost = student["points"].AsObject().Where(test => (double)test.Value == 0);
        return [.. lost.Select(test => test.Key)];
    }

    public string PathOf(string id) => Path.Combine(Folder, StudentFolder.Name(id), Path.GetFileName(Master));

    /// <summary>Hands out a copy as a real student gets it.</summary>
    public void AssignBlank(string id) => Tool.Call("assign", Master, "--student", id, "--out", Folder).Succeeded();

    /// <summary>Hands out a copy in which every answer is already right.</summary>
    public void AssignSolved(string id) =>
        Tool.Call("assign", Master, "--student", id, "--out", Folder, "--with-solutions").Succeeded();

    /// <summary>Changes the source of every cell of a student's copy.</summary>
    public void EditCells(string id, Func<string, string> change)
    {
        var notebook = Load(id);
        foreach (var cell in notebook.Cells)
        {
            cell.Json["source"] = change(cell.Source);
        }

        Save(id, notebook);
    }

    /// <summary>Adds a code cell to a student's copy, below the cell with this grade_id.</summary>
    public void AddCell(string id, string below, string source)
    {
        var notebook = Load(id);
        var above = GradedCell.AllOf(notebook).Single(cell => cell.Id == below);
        notebook.InsertAfter(above.Cell, tag: "mine", source);
        Save(id, notebook);
    }

    public void DeleteTests(string id)
    {
        var notebook = Load(id);
        foreach (var test in GradedCell.AllOf(notebook).Where(cell => cell.IsTest))
        {
            notebook.Remove(test.Cell);
        }

        Save(id, notebook);
    }

    public Notebook Load(string id) => Notebook.Load(PathOf(id));

    /// <summary>Runs <c>pullin grade --json</c>, and returns what it says of each student, by id.</summary>
    public Dictionary<string, JsonNode> Grade(params string[] options)
    {
        var outcome = Tool.Start(Path.GetDirectoryName(Folder), ["grade", Master, Folder, "--json", .. options]);
        return outcome.Json<JsonArray>("students").ToDictionary(student => (string)student["id"]);
    }

    private void Save(string id, Notebook notebook) => File.WriteAllBytes(PathOf(id), notebook.ToBytes());
}
