using System.Text.RegularExpressions;

namespace PullIn.Cli;

/// <summary>
/// The teacher's notebook, called the master, and the students' copies of it. The master has the solutions and the
/// hidden tests, and is checked so that no copy can leak them. The metadata of the grading tool nbgrader say which of
/// its cells are answers and which are tests.
/// </summary>
internal sealed partial class Assignment
{
    // The lines that a student finds in place of a solution.
    private static readonly string[] CodeStub = ["// YOUR CODE HERE", "throw new NotImplementedException();"];
    private static readonly string[] ProseStub = ["YOUR ANSWER HERE"];

    private readonly Notebook master;

    /// <summary>Loads the master at this path, and refuses it unless it passes the <see cref="MasterCheck"/>.</summary>
    public Assignment(string path)
    {
        master = Notebook.Load(path);
        MasterCheck.Verify(master, path);
        Cells = GradedCell.AllOf(master);
    }

    /// <summary>The name of the master's file, which its copies have too.</summary>
    public string FileName => master.Name;

    /// <summary>The file name without its extension.</summary>
    public string Title => Path.GetFileNameWithoutExtension(FileName);

    /// <summary>The master's cells, with their solutions and hidden tests.</summary>
    public GradedCell[] Cells { get; }

    /// <summary>
    /// The source of one of the master's cells as it runs for a student: with that student's id, and with the
    /// setup.dib of the student's own folder. Nothing is hidden yet.
    /// </summary>
    public static string SourceFor(GradedCell cell, string id)
    {
        var source = cell.Cell.Source;
        if (!cell.Cell.IsCode)
        {
            return source;
        }

        var idLiteral = ParameterValue.Literal(id);
        var withId = IdDeclaration().Replace(source, match => match.Groups["beforeValue"].Value + idLiteral);
        return ImportOfDistantSetup().Replace(withId, NotebookRunner.SetupImport);
    }

    /// <summary>The notebook to hand to one student. It has no hidden tests, mark schemes or outputs.</summary>
    /// <param name="id">The student's id, which seeds that student's numbers.</param>
    /// <param name="name">The student's name, for the gradebook.</param>
    /// <param name="withSolutions">Whether to leave the solutions in, so that the teacher can try the grading.</param>
    public Notebook CopyFor(string id, string name = "", bool withSolutions = false)
    {
        var copy = master.Clone();

        // Jupyter keeps the outputs of widgets here, outside the cells.
        copy.Metadata.Remove("widgets");
        new CopyStamp(FileName, id, name).PutOn(copy);

        foreach (var cell in GradedCell.AllOf(copy))
        {
            var source = VisibleSource(cell, id, withSolutions);
            cell.Cell.Json["source"] = Notebook.Lines(source.TrimEnd());
            if (cell.Cell.IsCode)
            {
                cell.Cell.ClearOutputs();
            }

            // A picture pasted into a model answer would give it away.
            if (cell.IsAnswer && !withSolutions)
            {
                cell.Cell.Json.Remove("attachments");
            }

            Protect(cell);
        }

        return copy;
    }

    /// <summary>What the student sees of a cell.</summary>
    private static string VisibleSource(GradedCell cell, string id, bool withSolutions)
    {
        var source = SourceFor(cell, id);
        source = RegionMarker.RemoveRegions(source, RegionMarker.HiddenTests);
        source = RegionMarker.RemoveRegions(source, RegionMarker.MarkScheme);
        if (!cell.IsAnswer)
        {
            return source;
        }

        if (withSolutions)
        {
            return RegionMarker.RemoveMarkers(source);
        }

        // In an answer without markers, the whole cell is the solution.
        var stubLines = cell.Cell.IsCode ? CodeStub : ProseStub;
        if (RegionMarker.AllIn(source).Length == 0)
        {
            return string.Join('\n', stubLines);
        }

        return RegionMarker.ReplaceRegions(source, RegionMarker.Solution, stubLines);
    }

    /// <summary>Tells Jupyter that a cell of nbgrader's must stay, and that only an answer may be edited.</summary>
    private static void Protect(GradedCell cell)
    {
        if (cell.Metadata is null)
        {
            return;
        }

        // A checksum that nbgrader computed for the master's cell does not fit the copy's.
        cell.Metadata.Remove("checksum");

        var jupyterMetadata = cell.Cell.Json["metadata"]!;
        jupyterMetadata["deletable"] = false;
        jupyterMetadata["editable"] = cell.IsAnswer;
    }

    // The end of the line `const string studentId = "example";`, from the name to the closing quotation mark.
    [GeneratedRegex(@"(?<beforeValue>\bstudentId\s*=\s*)""[^""\n]*""")]
    private static partial Regex IdDeclaration();

    // A cell that only imports the setup.dib of another folder, such as `#!import ../setup.dib`.
    [GeneratedRegex(@"^#!import \S*/setup\.dib\s*$")]
    private static partial Regex ImportOfDistantSetup();
}
