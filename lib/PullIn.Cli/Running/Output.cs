using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>One output of a cell, in the form that Jupyter stores.</summary>
/// <remarks>New outputs list their keys in alphabetical order, as Jupyter does when it saves a notebook.</remarks>
internal sealed partial record Output(JsonObject Json)
{
    public bool IsError => Json["output_type"]?.ToString() == "error";

    /// <summary>"stdout" or "stderr" for text that was written to the console, and otherwise null.</summary>
    public string? StreamName => Json["name"]?.ToString();

    public bool IsChart => Data("text/html")?.StartsWith(ChartHtml.Start, StringComparison.Ordinal) == true;

    /// <summary>The output as a terminal can show it.</summary>
    public string PlainText
    {
        get
        {
            if (StreamName is not null)
            {
                return Notebook.Join(Json["text"]);
            }

            return Data("text/plain") ?? Data("text/markdown") ?? WithoutMarkup(Data("text/html") ?? "");
        }
    }

    /// <summary>Text that was written to the console, on the stream "stdout" or "stderr".</summary>
    public static Output Stream(string name, string text)
    {
        var json = new JsonObject
        {
            ["name"] = name,
            ["output_type"] = "stream",
            ["text"] = Notebook.Lines(text),
        };
        return new Output(json);
    }

    /// <summary>The last output of a cell that failed.</summary>
    public static Output Error(string message)
    {
        var json = new JsonObject
        {
            ["ename"] = "Error",
            ["evalue"] = message,
            ["output_type"] = "error",
            ["traceback"] = new JsonArray(message),
        };
        return new Output(json);
    }

    /// <summary>A displayed value or, with an execution count, the value of the cell.</summary>
    public static Output Display(IEnumerable<(string MimeType, string Value)> forms, int? executionCount)
    {
        var data = new JsonObject();
        foreach (var (mimeType, value) in forms)
        {
            data[mimeType] = Notebook.Lines(value);
        }

        var json = new JsonObject { ["data"] = data };
        var isValueOfCell = executionCount is not null;
        if (isValueOfCell)
        {
            json["execution_count"] = executionCount;
        }

        json["metadata"] = new JsonObject();
        json["output_type"] = isValueOfCell ? "execute_result" : "display_data";
        return new Output(json);
    }

    /// <summary>The output in one of its forms, such as "text/html", or null if it has no such form.</summary>
    public string? Data(string mimeType)
    {
        var forms = Json["data"] as JsonObject;
        var form = forms?[mimeType];
        return form is null ? null : Notebook.Join(form);
    }

    private static string WithoutMarkup(string html) => WebUtility.HtmlDecode(Markup().Replace(html, "")).Trim();

    // A style sheet or a script with all its content, or else one tag, such as <td class="left">.
    [GeneratedRegex(@"<(style|script)\b.*?</\1>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();
}
