namespace PullIn.Notebooks;

/// <summary>The settings of one part of a chart, such as a layer or an axis, under Plotly's names for them.</summary>
/// <remarks>
/// They reach the chart's JSON in the order in which they were first set. The committed chapters store a fingerprint
/// of that JSON, so another order would make their pictures count as stale.
/// </remarks>
internal sealed class Attributes : OrderedDictionary<string, object>
{
    /// <summary>A copy with one attribute added or replaced. Figures share attributes, so these stay intact.</summary>
    public Attributes With(string name, object value)
    {
        var copy = new Attributes();
        foreach (var attribute in this)
        {
            copy[attribute.Key] = attribute.Value;
        }

        copy[name] = value;
        return copy;
    }
}
