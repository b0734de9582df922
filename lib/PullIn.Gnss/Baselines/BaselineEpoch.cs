namespace PullIn.Gnss;

/// <summary>One epoch, solved on its own. Positions are those of the rover's marker.</summary>
public sealed record BaselineEpoch
{
    internal BaselineEpoch(DateTime time) => Time = time;

    /// <summary>The rover's time tag, in GPS time.</summary>
    public DateTime Time { get; }

    /// <summary>Which solution <see cref="Position"/> is.</summary>
    public FixStatus Status { get; internal init; }

    /// <summary>Why there is no position, or what was left out.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>The position to use, if there is one.</summary>
    public Ecef? Position =>
        Status switch
        {
            FixStatus.Fixed => FixedPosition,
            FixStatus.Partial => PartialPosition,
            _ => FloatPosition,
        };

    /// <summary>
    /// The covariance of <see cref="Position"/> in east, north and up, if any integers accepted are right.
    /// </summary>
    public Covariance? PositionCovariance { get; internal init; }

    /// <summary>The position with real-valued ambiguities.</summary>
    public Ecef? FloatPosition { get; internal init; }

    /// <summary>The position with the best integers, accepted or not.</summary>
    public Ecef? FixedPosition { get; internal init; }

    /// <summary>
    /// The position with only the safe integers fixed. If the status is Fixed, it is the fixed position.
    /// </summary>
    public Ecef? PartialPosition { get; internal init; }

    /// <summary>The best integer equivariant position, or null if its sum was too long.</summary>
    public Ecef? BiePosition { get; internal init; }

    /// <summary>
    /// The squared distance from the float ambiguities to the second-best integers, over that to the best.
    /// </summary>
    public double Ratio { get; internal init; } = double.NaN;

    /// <summary>An upper bound, from the covariance alone, on how often the best integers are wrong.</summary>
    public double FailureRate { get; internal init; } = double.NaN;

    /// <summary>
    /// The share of the weight that these observations give to other integers than the best, allowing for noise unlike
    /// that stated.
    /// </summary>
    public double Doubt { get; internal init; } = double.NaN;

    /// <summary>
    /// The float solution. Its baseline runs from the base's marker to the rover's, in the rover's east, north and up.
    /// </summary>
    public FloatSolution? Solution { get; internal init; }

    /// <summary>The best integers.</summary>
    public IReadOnlyList<long> Integers { get; internal init; } = [];

    /// <summary>What each ambiguity is.</summary>
    public IReadOnlyList<DoubleDifference> DoubleDifferences { get; internal init; } = [];

    /// <summary>The satellites used.</summary>
    public IReadOnlyList<(Satellite Satellite, Direction Direction)> Sky { get; internal init; } = [];

    /// <summary>How many seconds the base's time tag is before the rover's.</summary>
    internal double BaseAge { get; init; }
}
