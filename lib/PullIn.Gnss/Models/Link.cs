namespace PullIn.Gnss;

/// <summary>
/// One signal of one satellite, seen by both receivers. Values and standard deviations are in metres.
/// </summary>
/// <param name="Satellite">The satellite.</param>
/// <param name="Signal">The signal.</param>
/// <param name="Direction">Where the satellite stands.</param>
/// <param name="Noise">The undifferenced noise in that direction.</param>
internal sealed record Link(Satellite Satellite, Signal Signal, Direction Direction, Noise Noise)
{
    // In degrees. A lower satellite is weighted as if it stood here, because 1/sin² has no bound at the horizon.
    private const double LowestWeightedElevation = 3;

    /// <summary>Which ambiguity its phase holds. The reference satellite's has none.</summary>
    public int? Ambiguity { get; init; }

    /// <summary>
    /// The standard deviation of the difference between the receivers in L1 ionospheric delay: 0 if it cancels,
    /// infinite if it is unknown.
    /// </summary>
    public double IonosphereSigma { get; init; }

    /// <summary>
    /// The phase, observed less computed, at the rover less at the base. Null if there is none. A plan asks only how
    /// precise the solution would be, and leaves it zero.
    /// </summary>
    public double? Phase { get; init; } = 0;

    /// <summary>The same for the code.</summary>
    public double? Code { get; init; } = 0;

    /// <summary>Whether the ionospheric delay does not cancel, but has a known standard deviation.</summary>
    public bool HasWeightedIonosphere => IonosphereSigma is > 0 and < double.PositiveInfinity;

    /// <summary>Whether nothing is known of the ionospheric delay.</summary>
    public bool HasFloatIonosphere => double.IsPositiveInfinity(IonosphereSigma);

    /// <summary>
    /// The same links, with their ambiguities numbered from 0. The first satellite with a phase on each signal is that
    /// signal's reference, and gets no number.
    /// </summary>
    public static Link[] Numbered(IEnumerable<Link> links)
    {
        var numbered = new List<Link>();
        var signalsWithReference = new HashSet<Signal>();
        var nextAmbiguity = 0;
        foreach (var link in links)
        {
            if (link.Phase is null)
            {
                numbered.Add(link with { Ambiguity = null });
            }
            else if (signalsWithReference.Contains(link.Signal))
            {
                numbered.Add(link with { Ambiguity = nextAmbiguity });
                nextAmbiguity++;
            }
            else
            {
                numbered.Add(link with { Ambiguity = null });
                signalsWithReference.Add(link.Signal);
            }
        }

        return [.. numbered];
    }

    /// <summary>The first link of each satellite, in the order given.</summary>
    public static Link[] OnePerSatellite(IEnumerable<Link> links) => [.. links.DistinctBy(link => link.Satellite)];

    /// <summary>
    /// How many times noisier than at the zenith a satellite is. Of the variance at the zenith, one half is the same at
    /// every elevation, and the other grows with 1/sin² of the elevation.
    /// </summary>
    public static double ElevationFactor(Direction direction)
    {
        var elevation = Math.Max(direction.Elevation, LowestWeightedElevation);
        var sine = double.SinPi(elevation / 180);
        return Math.Sqrt(0.5 + 0.5 / Math.Pow(sine, 2));
    }
}
