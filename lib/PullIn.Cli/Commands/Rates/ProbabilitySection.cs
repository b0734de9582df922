using System.Text.Json;

namespace PullIn.Cli;

/// <summary>A section of the report of <c>pullin rates</c> that lists a few probabilities.</summary>
/// <param name="key">The section's key in the JSON object.</param>
/// <param name="title">The heading of its table in the text.</param>
internal sealed class ProbabilitySection(string key, string title) : IRatesSection
{
    private readonly OrderedDictionary<string, object> facts = [];
    private readonly List<Row> rows = [];

    /// <summary>Adds a value that the probabilities depend on, such as a threshold. Only the JSON has it.</summary>
    public void AddFact(string key, object value) => facts.Add(key, value);

    /// <summary>Adds a probability, under a key in the JSON and under a label in the table.</summary>
    public void AddRow(string key, string label, Probability probability) => rows.Add(new Row(key, label, probability));

    public void WriteJson(Utf8JsonWriter json) => json.Object(key, () => WriteMembers(json));

    public void WriteText(TextWriter output)
    {
        var cells = rows.Select(row => new[] { row.Label, $"{row.Probability}" });
        output.WriteTable([title, "probability"], cells);
    }

    private void WriteMembers(Utf8JsonWriter json)
    {
        foreach (var fact in facts)
        {
            json.Member(fact.Key, fact.Value);
        }

        foreach (var row in rows)
        {
            json.Interval(row.Key, row.Probability);
        }
    }

    private sealed record Row(string Key, string Label, Probability Probability);
}
