namespace PullIn.Gnss;

/// <summary>One observation between the receivers, as a sum of unknowns: a sparse row of the design matrix.</summary>
/// <param name="Value">What was observed, less what was computed, in metres.</param>
/// <param name="Variance">The variance of its noise, in square metres.</param>
/// <param name="Terms">The unknowns that it depends on.</param>
internal sealed record Equation(double Value, double Variance, Equation.Term[] Terms)
{
    /// <summary>One unknown in an equation.</summary>
    /// <param name="Column">Which unknown it is, as <see cref="EpochUnknowns"/> numbers them.</param>
    /// <param name="Coefficient">How many metres the observation grows when the unknown grows by one.</param>
    internal readonly record struct Term(int Column, double Coefficient);
}
