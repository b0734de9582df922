namespace PullIn.Gnss;

/// <summary>
/// A correction to a broadcast orbit that repeats twice in each revolution: a wave in 2u, where u is the argument of
/// latitude, the angle along the orbit from the ascending node.
/// </summary>
/// <param name="Cosine">The amplitude of cos 2u.</param>
/// <param name="Sine">The amplitude of sin 2u.</param>
internal readonly record struct HarmonicCorrection(double Cosine, double Sine)
{
    /// <summary>The correction at a place on the orbit, given by sin 2u and cos 2u.</summary>
    public double At(double sinTwice, double cosTwice) => Cosine * cosTwice + Sine * sinTwice;
}
