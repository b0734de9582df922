using System.CommandLine;
using System.Text;
using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>A command's result as one JSON object. Written without reflection, which would double the start-up time.</summary>
internal static class Report
{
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

    /// <summary>Prints a report as JSON or as text.</summary>
    public static void Write(this Terminal terminal, bool asJson, Action<Utf8JsonWriter> members, Action<TextWriter> text)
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

    public static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON object." };

    /// <summary>A table after an empty line. Columns of numbers are set to the right.</summary>
    public static void WriteTable(this TextWriter output, string[] titles, IEnumerable<string[]> rows)
    {
        output.WriteLine();
        output.WriteLine(Grid.Of(titles, [.. rows]).Text());
    }

    public static void Object(this Utf8JsonWriter json, string key, Action members) => json.Member(key, (Action<Utf8JsonWriter>)(_ => members()));

    /// <summary>JSON has no infinity and no NaN, so they become null.</summary>
    public static void Member(this Utf8JsonWriter json, string key, object? value)
    {
        json.WritePropertyName(key);
        json.Value(value);
    }

    private static void Value(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case long or int:
                json.WriteNumberValue(value as long? ?? (int)value);
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case Covariance covariance:
                json.Value(covariance.ToMatrix().ToRowArrays());
                break;
            case Action<Utf8JsonWriter> members:
                json.WriteStartObject();
                members(json);
                json.WriteEndObject();
                break;
            case System.Collections.IEnumerable items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    json.Value(item);
                }

                json.WriteEndArray();
                break;
            case null or double:
                json.WriteNullValue();
                break;
            default:
                throw new ArgumentException($"No JSON form for {value.GetType()}.", nameof(value));
        }
    }
}
