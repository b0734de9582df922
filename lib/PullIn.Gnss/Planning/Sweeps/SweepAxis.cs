namespace PullIn.Gnss;

/// <summary>What varies along one direction of a <see cref="PlanSweep"/>. Immutable.</summary>
public sealed class SweepAxis
{
    internal SweepAxis(string name, string unit, IEnumerable<object> values)
    {
        Name = name;
        Unit = unit;
        Values = [.. values];
    }

    /// <summary>The name of the setting that varies, or "scenario" in a comparison.</summary>
    public string Name { get; }

    /// <summary>What the values are measured in. It is empty if they have no unit.</summary>
    public string Unit { get; }

    /// <summary>The values, in order. They are all doubles, all times, or all text.</summary>
    public IReadOnlyList<object> Values { get; }
}
