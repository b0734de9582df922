namespace PullIn.Gnss;

/// <summary>What a scenario assumes to be known of the ranges to the satellites.</summary>
public enum ObservationModel
{
    /// <summary>They follow from one unknown baseline, the same at every epoch.</summary>
    Static,

    /// <summary>They follow from a new unknown baseline at each epoch.</summary>
    Moving,

    /// <summary>Nothing: each range is a new unknown at each epoch.</summary>
    GeometryFree,

    /// <summary>Everything: the baseline is known.</summary>
    GeometryFixed,

    /// <summary>
    /// Another name for <see cref="Static"/>, as the opposite of geometry-free. It gives the same results.
    /// </summary>
    GeometryBased,
}
