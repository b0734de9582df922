namespace PullIn.Gnss;

/// <summary>Equations whose noises are independent, such as the phases of one signal from several satellites.</summary>
/// <param name="Equations">The equations. If they share a clock, the first is that of the reference satellite.</param>
/// <param name="SharesClock">
/// Whether all hold the same unknown difference between the receivers' clocks. Then only their differences from the
/// first say anything about the other unknowns: these are the double differences.
/// </param>
internal sealed record EquationGroup(Equation[] Equations, bool SharesClock)
{
    /// <summary>How many observations remain once a shared clock has been differenced away.</summary>
    public int Observations => SharesClock ? Equations.Length - 1 : Equations.Length;
}
