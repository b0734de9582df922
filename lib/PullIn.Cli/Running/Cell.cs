using System.Text.Json;
using System.Text.Json.Nodes;

namespace PullIn.Cli;

/// <summary>A cell of a notebook. Its number counts every cell, prose too, from 1.</summary>
internal sealed record Cell(JsonObject Json, int Number)
{
    public bool IsCode => Json["cell_type"]?.ToString() == "code";

    public bool IsMarkdown => Json["cell_type"]?.ToString() == "markdown";

    /// <summary>The cell's code or prose. Its lines end in \n, whichever system saved the notebook.</summary>
    public string Source => Notebook.Join(Json["source"]).ReplaceLineEndings("\n");

    /// <summary>The language that an editor such as VS Code recorded for the cell.</summary>
    public string? KernelName => (Metadata("polyglot_notebook") as JsonObject)?["kernelName"]?.ToString();

    public IEnumerable<string> Tags
    {
        get
        {
            var tags = Metadata("tags") as JsonArray ?? [];
            return tags.Select(tag => tag?.ToString() ?? "");
        }
    }

    public IReadOnlyList<Output> Outputs
    {
        get
        {
            var stored = Json["outputs"] as JsonArray ?? [];
            return [.. stored.OfType<JsonObject>().Select(output => new Output(output))];
        }
    }

    /// <summary>Whether the cell checks a claim or styles a figure, so that a reader needs only its output.</summary>
    public bool IsFolded => IsCode && (HasTag("check") || HasTag("figure"));

    /// <summary>Whether the JSON has the two things that no cell can do without: a type and a source.</summary>
    public static bool IsWellFormed(JsonNode? node)
    {
        if (node is not JsonObject cell)
        {
            return false;
        }

        return IsText(cell["cell_type"]) && IsTextOrLines(cell["source"]);
    }

    public bool HasTag(string tag) => Tags.Contains(tag);

    /// <summary>The entry of the cell's metadata under this key, or null if there is none.</summary>
    public JsonNode? Metadata(string key) => (Json["metadata"] as JsonObject)?[key];

    /// <summary>Replaces the outputs. The count is the number that Jupyter shows beside a cell that has run.</summary>
    public void SetOutputs(IEnumerable<Output> outputs, int? executionCount)
    {
        Json["execution_count"] = executionCount;
        Json["outputs"] = new JsonArray([.. outputs.Select(output => output.Json)]);
    }

    /// <summary>Makes this a cell that has not run.</summary>
    public void ClearOutputs() => SetOutputs([], executionCount: null);

    /// <summary>
    /// Hides the code of checks, figures, answers to exercises and cells tagged <c>hide-input</c>, as the book does.
    /// Jupyter ignores those tags, so this records the same in metadata that it knows.
    /// </summary>
    public void FoldForJupyter()
    {
        var isAnswer = HasTag("answer");
        if (!IsFolded && !isAnswer && !HasTag("hide-input"))
        {
            return;
        }

        if (Metadata("jupyter") is not JsonObject jupyter)
        {
            jupyter = [];
            Json["metadata"]!["jupyter"] = jupyter;
        }

        jupyter["source_hidden"] = true;
        if (isAnswer && IsCode)
        {
            // An output in plain sight would give the answer away.
            jupyter["outputs_hidden"] = true;
            Json["metadata"]!["collapsed"] = true;
        }
    }

    private static bool IsText(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String;

    private static bool IsTextOrLines(JsonNode? node) => node is JsonArray lines ? lines.All(IsText) : IsText(node);
}
