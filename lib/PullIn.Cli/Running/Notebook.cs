using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>
/// An .ipynb file. It stays JSON underneath, so whatever other tools stored in it is written back whole.
/// </summary>
internal sealed class Notebook
{
    /// <summary>Where in the metadata <c>pullin run</c> stores the fingerprint of the cells that it ran.</summary>
    private const string ResultKey = "pullin_result_of";

    /// <summary>In hexadecimal digits. These 96 bits are plenty for telling whether something was edited.</summary>
    private const int FingerprintLength = 24;

    private static readonly JsonSerializerOptions AsJupyterWrites = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject root;
    private readonly JsonArray cells;

    private Notebook(string path, string text)
    {
        FilePath = Path.GetFullPath(path);
        root = ParseRoot(text);
        cells = CheckedCells(root);
    }

    public string FilePath { get; }

    /// <summary>The name of the file, without its folder.</summary>
    public string Name => Path.GetFileName(FilePath);

    /// <summary>The notebook's metadata, to read or to change. A notebook that has none gets an empty one.</summary>
    public JsonObject Metadata
    {
        get
        {
            if (root["metadata"] is not JsonObject metadata)
            {
                metadata = [];
                root["metadata"] = metadata;
            }

            return metadata;
        }
    }

    /// <summary>The cells as they stand. Inserting or removing a cell later does not change this list.</summary>
    public IReadOnlyList<Cell> Cells => [.. cells.Select((cell, i) => new Cell(cell!.AsObject(), Number: i + 1))];

    /// <summary>Whether <c>pullin run</c> wrote this notebook and nobody has changed a cell since.</summary>
    public bool IsUneditedResult =>
        root["metadata"] is JsonObject metadata && metadata[ResultKey]?.ToString() == SourceFingerprint;

    private string SourceFingerprint => Fingerprint(string.Join('\0', Cells.Select(cell => cell.Source)));

    public static Notebook Load(string path) => InputFile.Read(path, text => new Notebook(path, text));

    /// <summary>A short hash of the text.</summary>
    public static string Fingerprint(string text) => Fingerprint(Encoding.UTF8.GetBytes(text));

    /// <summary>A short hash of the bytes.</summary>
    public static string Fingerprint(byte[] content) =>
        Convert.ToHexStringLower(SHA256.HashData(content))[..FingerprintLength];

    /// <summary>Reads text as a notebook stores it: as one string, or as a list of lines.</summary>
    public static string Join(JsonNode? text)
    {
        if (text is JsonArray lines)
        {
            return string.Concat(lines.Select(line => line?.ToString()));
        }

        return text?.ToString() ?? "";
    }

    /// <summary>Text as Jupyter stores it: a list of lines, each of which keeps its line break.</summary>
    public static JsonArray Lines(string text)
    {
        var lines = text.Split('\n');
        var stored = new JsonArray();
        foreach (var line in lines[..^1])
        {
            stored.Add(JsonValue.Create(line + "\n"));
        }

        var afterLastBreak = lines[^1];
        if (afterLastBreak != "")
        {
            stored.Add(JsonValue.Create(afterLastBreak));
        }

        return stored;
    }

    /// <summary>A copy that can be changed without changing this notebook.</summary>
    public Notebook Clone() => new(FilePath, root.ToJsonString());

    /// <summary>Records the cells' fingerprint, so that <see cref="IsUneditedResult"/> can notice an edit.</summary>
    public void MarkAsResult() => Metadata[ResultKey] = SourceFingerprint;

    public void Remove(Cell cell) => cells.Remove(cell.Json);

    /// <summary>Inserts a code cell with this tag and source.</summary>
    public void InsertAfter(Cell cell, string tag, string source)
    {
        var inserted = new JsonObject
        {
            ["cell_type"] = "code",
            ["execution_count"] = null,
            ["metadata"] = new JsonObject { ["tags"] = new JsonArray(tag) },
            ["outputs"] = new JsonArray(),
            ["source"] = Lines(source),
        };

        // From version 4.5 of the format every cell has an id, and before that none may have one.
        if (cell.Json.ContainsKey("id"))
        {
            inserted["id"] = tag;
        }

        cells.Insert(cells.IndexOf(cell.Json) + 1, inserted);
    }

    /// <summary>The content of the file, laid out as Jupyter would save it.</summary>
    public byte[] ToBytes() => Encoding.UTF8.GetBytes(root.ToJsonString(AsJupyterWrites) + "\n");

    /// <summary>The JSON object that the text holds. Any other JSON counts as an object without members.</summary>
    private static JsonObject ParseRoot(string text)
    {
        using var document = JsonInput.Parse(text);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        // JSON nodes are built on first use. Reading them all at once finds a bad escape while the file can still be
        // named, and leaves nothing for two threads to build at the same time.
        var root = JsonObject.Create(document.RootElement.Clone())!;
        JsonInput.Decoded(() => ReadEveryValue(root));
        return root;
    }

    /// <summary>Reads every value in and below this node, and returns how many characters they have.</summary>
    private static int ReadEveryValue(JsonNode? node) =>
        node switch
        {
            null => 0,
            JsonObject members => members.Sum(member => ReadEveryValue(member.Value)),
            JsonArray items => items.Sum(ReadEveryValue),
            _ => node.ToString().Length,
        };

    private static JsonArray CheckedCells(JsonObject root)
    {
        if (root["cells"] is not JsonArray cells)
        {
            throw new InvalidInputException("This is not a notebook of format 4: it has no list of \"cells\".");
        }

        for (var i = 0; i < cells.Count; i++)
        {
            if (!Cell.IsWellFormed(cells[i]))
            {
                throw new InvalidInputException($"Cell {i + 1} needs a \"cell_type\", and text as its \"source\".");
            }
        }

        return cells;
    }
}
