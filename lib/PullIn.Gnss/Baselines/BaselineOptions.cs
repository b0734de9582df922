namespace PullIn.Gnss;

/// <summary>How a baseline is processed.</summary>
public sealed record BaselineOptions
{
    // A metre per kilometre, which is thousands of times the default. A larger value is taken for a mistake.
    private const double MostIonosphereMmPerKm = 1000;

    // In metres, above or below the ellipsoid. This catches a latitude, longitude and height given as X, Y and Z.
    private const double GreatestBaseHeight = 20_000;

    /// <summary>The position of the base's marker. By default that in its header, which is often metres off.</summary>
    public Ecef? Base { get; init; }

    /// <summary>The systems to use, by their letters: G for GPS, E for Galileo, C for BeiDou and J for QZSS.</summary>
    public string Systems { get; init; } = Satellite.Letters;

    /// <summary>
    /// The most signals to use of each system. They are taken in the order of <see cref="Signal.All"/>, from those that
    /// both receivers have.
    /// </summary>
    public int Frequencies { get; init; } = 2;

    /// <summary>The lowest elevation, in degrees.</summary>
    public double Mask { get; init; } = 15;

    /// <summary>
    /// The noise at the zenith. It grows towards the horizon as in a scenario with elevation weighting.
    /// </summary>
    public Noise Noise { get; init; } = Noise.Undifferenced(codeSigma: 0.15, phaseSigma: 0.0015);

    /// <summary>
    /// The standard deviation of the ionospheric delay between the receivers, in millimetres per kilometre.
    /// </summary>
    public double IonosphereMmPerKm { get; init; } = 0.3;

    /// <summary>
    /// The most <see cref="BaselineEpoch.Doubt"/> with which a fix is accepted. The default accepts about as many as a
    /// ratio of 3 does.
    /// </summary>
    public double MostDoubt { get; init; } = 0.15;

    /// <summary>Refuses the first option that is out of range. NaN is in no range.</summary>
    /// <exception cref="InvalidInputException">An option is out of range.</exception>
    internal void Check()
    {
        CheckSystems();
        CheckMaskAndIonosphere();
        CheckBase();
        Require.AtLeast(Frequencies, 1, "number of frequencies");
        Require.Probability(MostDoubt, "doubt");
    }

    private static bool IsSystemLetter(char letter) => Satellite.Letters.Contains(char.ToUpperInvariant(letter));

    private void CheckSystems()
    {
        if (Systems == "" || !Systems.All(IsSystemLetter))
        {
            Require.Fail(
                $"The systems are letters from GECJ, for GPS, Galileo, BeiDou and QZSS,",
                $"not '{Names.Excerpt(Systems)}'."
            );
        }
    }

    private void CheckMaskAndIonosphere()
    {
        var isMaskInRange = Mask is >= 0 and < 90;
        var isIonosphereInRange = IonosphereMmPerKm is >= 0 and <= MostIonosphereMmPerKm;
        if (!isMaskInRange || !isIonosphereInRange)
        {
            Require.Fail(
                $"The mask must lie between 0 and 90 degrees,",
                $"and the ionosphere between 0 and {MostIonosphereMmPerKm} mm per km,",
                $"not at {Mask} and {IonosphereMmPerKm}."
            );
        }
    }

    private void CheckBase()
    {
        if (Base is not { } position)
        {
            return;
        }

        var isOnSurface = Math.Abs(Site.At(position).Height) < GreatestBaseHeight;
        if (!isOnSurface)
        {
            Require.Fail(
                $"The base position ({position.X}, {position.Y}, {position.Z}) is not on the Earth's surface.",
                $"Give Earth-centred X, Y and Z in metres."
            );
        }
    }
}
