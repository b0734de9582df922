namespace PullIn.Gnss;

/// <summary>The least-squares fit of a position to double-differenced codes alone.</summary>
/// <param name="Step">How far the fitted position lies from the one at which the links were computed.</param>
/// <param name="Misfit">The weighted sum of the squared residuals.</param>
/// <param name="Redundancy">
/// How many more double differences than coordinates there are. With the stated noise, the misfit is about this large.
/// </param>
internal sealed record CodeFit(LocalOffset Step, double Misfit, int Redundancy)
{
    /// <summary>Fits the codes of these links. Beside their noise, a short baseline's ionosphere is nothing.</summary>
    /// <exception cref="InvalidInputException">The codes do not determine a position.</exception>
    public static CodeFit Of(IEnumerable<Link> links)
    {
        Link[] codesAlone = [.. links.Select(link => link with { Phase = null, IonosphereSigma = 0 })];
        var equations = new EpochEquations(codesAlone, ambiguities: 0, Geometry.Moving);
        var solution = new NormalEquations(equations).Solve();
        return new CodeFit(LocalOffset.Of(solution.Values), solution.Misfit, equations.Redundancy);
    }
}
