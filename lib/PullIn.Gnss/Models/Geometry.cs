namespace PullIn.Gnss;

/// <summary>What a model knows of the ranges to the satellites.</summary>
internal enum Geometry
{
    /// <summary>They follow from one baseline, the same at every epoch.</summary>
    Static,

    /// <summary>They follow from a new baseline at each epoch.</summary>
    Moving,

    /// <summary>Nothing: each is a new unknown at each epoch.</summary>
    Free,

    /// <summary>Everything: the baseline is known.</summary>
    Fixed,
}
