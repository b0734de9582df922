using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// How well the best integers fit what remains of a float solution when some of its ambiguities, or none, are left out.
/// </summary>
internal sealed class SubsetFit
{
    /// <summary>
    /// The most integers that a search may try. Floats far from any integer vector can take very long to search, and a
    /// diagnosis must end.
    /// </summary>
    private const long MostNodes = 100_000_000;

    /// <summary>How often a right model may be accused of not fitting.</summary>
    private const double FalseAlarmRate = 1e-3;

    /// <summary>A fit explains nothing if mere chance would give one as good more often than this.</summary>
    private const double MostCoincidence = 0.05;

    /// <summary>An outlier must carry this many times the squared distance of an ordinary ambiguity.</summary>
    private const double OutlierFactor = 15;

    private SubsetFit(double[] floats, Covariance covariance, int[] leftOut, SearchBudget budget)
    {
        Covariance = covariance;
        LeftOut = [.. leftOut.Order()];
        SquaredNorm = new IntegerSolver(covariance).Solve(floats, candidates: 1, budget).SquaredNorms[0];
    }

    /// <summary>The budget of each step of a diagnosis.</summary>
    public static SearchBudget Budget => new(MostNodes);

    /// <summary>The covariance of the ambiguities that remain.</summary>
    public Covariance Covariance { get; }

    /// <summary>The ambiguities that were left out, counting from 0, in rising order.</summary>
    public int[] LeftOut { get; }

    /// <summary>The squared distance from the remaining floats to their best integers.</summary>
    public double SquaredNorm { get; }

    /// <summary>
    /// Whether that distance can be put down to noise. It is at most the distance of the true integers, which has a χ²
    /// distribution, so a right model is accused less often than the false alarm rate.
    /// </summary>
    public bool Fits => Gauss.ChiSquare(Count, SquaredNorm).Above > FalseAlarmRate;

    /// <summary>A bound on how often the remaining ambiguities are fixed wrongly.</summary>
    public double FailureBound => Covariance.Decorrelate().FailureBound;

    /// <summary>
    /// A bound on the chance that arbitrary numbers come as near to some integer vector. There is one such vector to a
    /// unit of volume, so this is the volume of the ellipsoid through the best candidate: √((πr²)ⁿ det Q) / Γ(n/2 + 1),
    /// for n ambiguities with the covariance Q and the squared distance r².
    /// </summary>
    public double Coincidence
    {
        get
        {
            var logNumerator = (Count * Math.Log(Math.PI * SquaredNorm) + Covariance.LogDeterminant) / 2;
            return Math.Exp(logNumerator - SpecialFunctions.GammaLn(Count / 2.0 + 1));
        }
    }

    /// <summary>How many ambiguities remain.</summary>
    private int Count => Covariance.Dimension;

    /// <summary>The fit of all the ambiguities.</summary>
    public static SubsetFit OfAll(FloatSolution solution) => Without(solution, leftOut: []);

    /// <summary>The fit of all the ambiguities but some.</summary>
    /// <param name="solution">The whole float solution.</param>
    /// <param name="leftOut">The ambiguities to leave out, counting from 0.</param>
    /// <param name="fitsSharingBudget">How many fits are compared, each with an equal share of the budget.</param>
    public static SubsetFit Without(FloatSolution solution, int[] leftOut, int fitsSharingBudget = 1)
    {
        var kept = Kept(solution, leftOut);
        var allFloats = solution.Ambiguities;
        var floats = Array.ConvertAll(kept, i => allFloats[i]);

        var budget = new SearchBudget(MostNodes / fitsSharingBudget);
        return new SubsetFit(floats, solution.Covariance.Subset(kept), leftOut, budget);
    }

    /// <summary>
    /// The fit of each ambiguity less the first, in which a common offset cancels. The first counts as left out. Null
    /// for fewer than three ambiguities, which give at most one difference to judge by.
    /// </summary>
    public static SubsetFit? OfDifferences(FloatSolution solution)
    {
        var floats = solution.Ambiguities;
        var n = floats.Length;
        if (n < 3)
        {
            return null;
        }

        var differences = new double[n - 1];
        var differencing = Matrix<double>.Build.Dense(n - 1, n);
        for (var i = 1; i < n; i++)
        {
            differences[i - 1] = floats[i] - floats[0];
            differencing[i - 1, i] = 1;
            differencing[i - 1, 0] = -1;
        }

        var propagated = (differencing * solution.Covariance.ToMatrix()).TransposeAndMultiply(differencing);
        return new SubsetFit(differences, Covariance.Of(propagated), leftOut: [0], Budget);
    }

    /// <summary>The indices of the ambiguities that are not left out, in rising order.</summary>
    public static int[] Kept(FloatSolution solution, int[] leftOut) =>
        [.. Enumerable.Range(0, solution.Covariance.Dimension).Except(leftOut)];

    /// <summary>Whether the ambiguities that were left out here are to blame for the misfit of them all.</summary>
    public bool Explains(SubsetFit all) => Fits && IsNoCoincidence(all) && LeftOutStoodOut(all);

    /// <summary>
    /// Fewer ambiguities make a weaker model, and a weak model fits anything. Besides, k ambiguities can be left out of
    /// n in up to nᵏ ways, and each is one more try for chance. Allowing for those tries, the fit must still be
    /// unlikely to be luck, and less likely to be so than the fit of all the ambiguities.
    /// </summary>
    private bool IsNoCoincidence(SubsetFit all)
    {
        var tries = Math.Pow(all.Count, LeftOut.Length);
        return Coincidence * tries < Math.Min(MostCoincidence, all.Coincidence);
    }

    /// <summary>Whether what was left out stood far above the rest, rather than in line with it.</summary>
    private bool LeftOutStoodOut(SubsetFit all)
    {
        var misfitPerLeftOut = (all.SquaredNorm - SquaredNorm) / LeftOut.Length;

        // Noise alone gives about 1 for each ambiguity, so a rest that happens to fit better does not lower the bar.
        var misfitPerRemaining = Math.Max(1, SquaredNorm / Count);
        return misfitPerLeftOut > OutlierFactor * misfitPerRemaining;
    }
}
