using System.CommandLine;
using System.Text;
using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// Prints a command's result in one of its two forms: text and tables for people, or one JSON object for programs.
/// </summary>
internal static class Report
{
    /// <summary>A new <c>--json</c> option, with which a command's user chooses between the two forms.</summary>
    public static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON object." };

    /// <summary>Prints a report as JSON or as text.</summary>
    /// <param name="terminal">Where to print.</param>
    /// <param name="asJson">Whether <c>--json</c> was given.</param>
    /// <param name="members">Writes the members of the JSON object, without the braces around them.</param>
    /// <param name="text">Writes the report as text.</param>
    public static void Write(
        this Terminal terminal,
        bool asJson,
        Action<Utf8JsonWriter> members,
        Action<TextWriter> text
    )
    {
        if (asJson)
        {
            terminal.WriteJson(members);
        }
        else
        {
            text(terminal.Out);
        }
    }

    /// <summary>
    /// Prints one JSON object on one line. It is completed in memory first, so an error never leaves half an object.
    /// </summary>
    public static void WriteJson(this Terminal terminal, Action<Utf8JsonWriter> members)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        terminal.Out.WriteLine(Encoding.UTF8.GetString(stream.ToArray()));
    }

    /// <summary>Prints a table after an empty line. Columns of numbers are set to the right.</summary>
    public static void WriteTable(this TextWriter output, string[] titles, IEnumerable<string[]> rows)
    {
        output.WriteLine();
        output.WriteLine(Grid.Of(titles, [.. rows]).Text());
    }
}
