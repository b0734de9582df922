namespace PullIn.Gnss;

/// <summary>What became of an epoch.</summary>
public enum FixStatus
{
    /// <summary>It has no position.</summary>
    None,

    /// <summary>No integers were accepted.</summary>
    FloatOnly,

    /// <summary>Some were: enough for a position nearly as precise as a fixed one.</summary>
    Partial,

    /// <summary>All were.</summary>
    Fixed,
}
