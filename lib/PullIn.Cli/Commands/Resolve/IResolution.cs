using System.Text.Json;

namespace PullIn.Cli;

/// <summary>The result of one method of <c>pullin resolve</c>, in the pieces that its report is made of.</summary>
internal interface IResolution
{
    /// <summary>The resolved ambiguities: an array of integers or, where they are not all fixed, of reals.</summary>
    Array Ambiguities { get; }

    /// <summary>The baseline that goes with them. Only asked for if the float solution has a baseline.</summary>
    Estimate Baseline { get; }

    /// <summary>The lines with which the text begins.</summary>
    IEnumerable<string> Summary();

    /// <summary>The columns that stand beside the float ambiguities in the text's table.</summary>
    IEnumerable<ResolveColumn> Columns();

    /// <summary>Writes the JSON members that only this method has.</summary>
    void WriteDetails(Utf8JsonWriter json);
}
