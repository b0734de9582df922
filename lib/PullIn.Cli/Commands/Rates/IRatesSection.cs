using System.Text.Json;

namespace PullIn.Cli;

/// <summary>What an option of <c>pullin rates</c> adds to the end of the report, in both its forms.</summary>
internal interface IRatesSection
{
    /// <summary>Writes one member of the report's JSON object.</summary>
    void WriteJson(Utf8JsonWriter json);

    /// <summary>Writes a table.</summary>
    void WriteText(TextWriter output);
}
