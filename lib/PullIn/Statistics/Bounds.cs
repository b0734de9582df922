using MathNet.Numerics;

namespace PullIn;

/// <summary>
/// Bounds on the success rate of integer least squares. Equation numbers are those of Teunissen, "On the integer normal
/// distribution of the GPS ambiguities", unless another paper is named. Each bound takes the covariance as it is given;
/// those from variances and eigenvalues are far tighter after decorrelation.
/// </summary>
/// <remarks>
/// <para>
/// In the formulas, Q is the covariance of the n float ambiguities, ‖z‖² = zᵀQ⁻¹z is the squared length of a vector,
/// and Φ is the standard normal distribution function. The shortest vector is the shortest integer vector other than
/// zero: the error that is hardest to tell from none.
/// </para>
/// <para>
/// The pull-in region is the set of floats that an estimator fixes to the true integers, so its mass is the success
/// rate. An estimator is admissible if the regions of all integer vectors are shifted copies that fill space without
/// overlap. ADOP, the ambiguity dilution of precision, is det(Q)^(1/(2n)): an average standard deviation, in cycles.
/// </para>
/// </remarks>
public static class Bounds
{
    // The bound from several bands chooses at most n of these short vectors. More of them give it a wider choice, and
    // take longer to find.
    private const int BandCandidatesPerAmbiguity = 4;
    private const int MostBandCandidates = 200;

    /// <summary>
    /// Every bound on integer least squares, after decorrelation: lower bounds first. Each search
    /// gets the whole budget.
    /// </summary>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static Probability[] All(Covariance covariance, SearchBudget budget = default)
    {
        var decorrelated = covariance.Decorrelate().Covariance;
        var byEigenvalues = Eigenvalues(decorrelated);
        var shortest = FindShortestVector(decorrelated, budget);

        return
        [
            Variances(decorrelated),
            Bootstrapping(decorrelated),
            byEigenvalues.Lower,
            InscribedEllipsoid(decorrelated, shortest),
            byEigenvalues.Upper,
            OneBand(shortest),
            Bands(decorrelated, budget),
            AdopLeastSquares(decorrelated),
        ];
    }

    /// <summary>
    /// The product (21), Π (2Φ(1/(2σᵢ)) − 1), over the unconditional standard deviations σᵢ. It is a lower bound even
    /// on rounding, and exact without correlation.
    /// </summary>
    public static Probability Variances(Covariance covariance)
    {
        var variances = covariance.StandardDeviations.Select(sigma => sigma * sigma);
        return SuccessRate.Bootstrapped(variances).As(ResultKind.LowerBound, "unconditional variances");
    }

    /// <summary>
    /// The bootstrapped success rate (22), as a lower bound: no admissible estimator beats integer least squares.
    /// </summary>
    public static Probability Bootstrapping(Covariance covariance) =>
        SuccessRate.Bootstrapped(covariance).As(ResultKind.LowerBound, "bootstrapping");

    /// <summary>
    /// The bounds (23), (2Φ(1/(2√λ)) − 1)ⁿ: the success rate if the covariance were λI. The largest eigenvalue λ of Q
    /// gives the lower bound, and the smallest the upper.
    /// </summary>
    public static (Probability Lower, Probability Upper) Eigenvalues(Covariance covariance)
    {
        var n = covariance.Dimension;
        var eigenvalues = ExtremeEigenvalues.Of(covariance);

        var lower = AllRoundToZero(n, eigenvalues.Largest, ResultKind.LowerBound, "largest eigenvalue");
        var upper = AllRoundToZero(n, eigenvalues.Smallest, ResultKind.UpperBound, "smallest eigenvalue");
        return (lower, upper);
    }

    /// <summary>
    /// The upper bound (27), 2Φ(‖c‖/2) − 1, where c is the shortest vector. It is the mass of the band of floats that
    /// are nearer to zero than to c and −c. If the budget ends first, c is the shortest vector found.
    /// </summary>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static Probability OneBand(Covariance covariance, SearchBudget budget = default) =>
        OneBand(FindShortestVector(covariance, budget));

    /// <summary>The upper bound (29), from short vectors chosen one by one for cutting off the most.</summary>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static Probability Bands(Covariance covariance, SearchBudget budget = default)
    {
        var count = Math.Min(BandCandidatesPerAmbiguity * covariance.Dimension, MostBandCandidates);
        var shortVectors = new IntegerSolver(covariance).ShortestVectors(count, budget);
        return BandsOf(covariance, shortVectors.Candidates);
    }

    /// <summary>
    /// The upper bound (29) from the bands of these integer vectors, which may come in any order. The band that cuts
    /// off the most is taken first, and one that depends on those already taken is passed over. The bound is
    /// Π (2Φ(1/(2σᵢ)) − 1), where σᵢ² is the variance of the position across band i, in units of the band's width,
    /// conditioned on the bands before it.
    /// </summary>
    /// <exception cref="InvalidInputException">A vector has another length.</exception>
    public static Probability BandsOf(Covariance covariance, params IEnumerable<long[]> vectors)
    {
        var conditionalVariances = BandVariances.Conditional(covariance, vectors);
        return SuccessRate.Bootstrapped(conditionalVariances).As(ResultKind.UpperBound, "several bands");
    }

    /// <summary>
    /// The lower bound (32), P(χ²(n) ≤ ‖c‖²/4), where c is the shortest vector. It is the mass of the largest ellipsoid
    /// ‖x‖ ≤ r inside the pull-in region. If the budget ends first, it is that of a smaller one, by (33).
    /// </summary>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static Probability InscribedEllipsoid(Covariance covariance, SearchBudget budget = default) =>
        InscribedEllipsoid(covariance, FindShortestVector(covariance, budget));

    /// <summary>
    /// The four bounds (33) on the squared length of the shortest integer vector, which need no search.
    /// </summary>
    public static (
        double LowerByEigenvalue,
        double LowerByVariance,
        double UpperByEigenvalues,
        double UpperByVariance
    ) ShortestSquaredNorm(Covariance covariance)
    {
        var (smallest, largest) = ExtremeEigenvalues.Of(covariance);
        var conditionalVariances = covariance.Factor.D;

        // An integer vector other than zero has zᵀz ≥ 1, and Q⁻¹ has no eigenvalue below the inverse of Q's largest.
        var lowerByEigenvalue = 1 / largest;

        // Its first entry that is not zero adds at least one over that entry's conditional variance.
        var lowerByVariance = 1 / conditionalVariances.Max();

        // By Kantorovich's inequality, the unit vector of an ambiguity with variance σ² has a squared length of at most
        // (e + 1/e)²/(4σ²), where e² is the ratio of the extreme eigenvalues. The largest σ² gives the best bound.
        var kantorovichFactor = (largest / smallest + 2 + smallest / largest) / 4;
        var largestVariance = Math.Pow(covariance.StandardDeviations.Max(), 2);
        var upperByEigenvalues = kantorovichFactor / largestVariance;

        // This is the squared length of (0, …, 0, 1), and the shortest vector is no longer.
        var upperByVariance = 1 / conditionalVariances[^1];

        return (lowerByEigenvalue, lowerByVariance, upperByEigenvalues, upperByVariance);
    }

    /// <summary>
    /// (2Φ(1/(2 ADOP)) − 1)ⁿ, an upper bound on bootstrapping, in any order and after any decorrelation. It is no bound
    /// on integer least squares, which it only approximates. Teunissen, "ADOP based upperbounds".
    /// </summary>
    public static Probability AdopBootstrapping(Covariance covariance)
    {
        var squaredAdop = covariance.Adop * covariance.Adop;
        return AllRoundToZero(covariance.Dimension, squaredAdop, ResultKind.UpperBound, "ADOP, on bootstrapping only");
    }

    /// <summary>
    /// P(χ²(n) ≤ cₙ/ADOP²), the mass of the ellipsoid of volume one. Every pull-in region has that volume, and no shape
    /// holds more mass, so it bounds every admissible estimator from above. Teunissen, "ADOP based upperbounds", (15).
    /// </summary>
    public static Probability AdopLeastSquares(Covariance covariance)
    {
        var n = covariance.Dimension;

        // cₙ = Γ(n/2 + 1)^(2/n) / π is the squared radius of the ball of volume one. For a large n, Γ would overflow.
        var logGamma = SpecialFunctions.GammaLn(n / 2.0 + 1);
        var cn = Math.Exp(2.0 / n * logGamma) / Math.PI;

        var squaredAdop = covariance.Adop * covariance.Adop;
        return EllipsoidMass(n, squaredRadius: cn / squaredAdop, ResultKind.UpperBound, "ADOP");
    }

    /// <summary>
    /// The lower bound 1 − trace of an integer estimator's covariance, on that estimator: each wrong vector adds at
    /// least its own probability to the trace. It corrects (16), which divides the trace by n.
    /// </summary>
    public static Probability Trace(IntegerDistribution distribution)
    {
        var trace = distribution.Covariance.Trace();

        // The trace of a simulated distribution may be too small by chance, so it proves nothing.
        var isExact = distribution.Masses[0].Probability.Kind == ResultKind.Exact;
        var kind = isExact ? ResultKind.LowerBound : ResultKind.Approximation;

        return new Probability(value: 1 - trace, complement: trace, kind, "trace of the integer covariance");
    }

    private static IntegerSolution FindShortestVector(Covariance covariance, SearchBudget budget) =>
        new IntegerSolver(covariance).ShortestVectors(count: 1, budget);

    private static Probability OneBand(IntegerSolution shortest)
    {
        // In units of the band's width, the position across it has the variance 1/‖c‖², by (30).
        var variance = 1 / shortest.SquaredNorms[0];
        return AllRoundToZero(count: 1, variance, ResultKind.UpperBound, "one band");
    }

    private static Probability InscribedEllipsoid(Covariance covariance, IntegerSolution shortest)
    {
        // An unfinished search may have missed a shorter vector, so the lower bound (33) on its length stands in.
        var squaredLength = shortest.IsOptimal ? shortest.SquaredNorms[0] : 1 / covariance.Decorrelate().Basis.D.Max();

        // The ellipsoid reaches halfway to the shortest vector.
        var squaredRadius = squaredLength / 4;
        return EllipsoidMass(covariance.Dimension, squaredRadius, ResultKind.LowerBound, "inscribed ellipsoid");
    }

    /// <summary>
    /// (2Φ(1/(2σ)) − 1)^count: the chance that so many independent errors of variance σ² round to zero.
    /// </summary>
    private static Probability AllRoundToZero(int count, double variance, ResultKind kind, string method) =>
        Gauss.FromLog(count * Gauss.LogRoundsToZero(variance), kind, method);

    /// <summary>
    /// P(χ²(n) ≤ r²): the chance that n float ambiguities lie within a distance r of the true integers.
    /// </summary>
    private static Probability EllipsoidMass(int n, double squaredRadius, ResultKind kind, string method)
    {
        var (inside, outside) = Gauss.ChiSquare(n, squaredRadius);
        return new Probability(inside, outside, kind, method);
    }
}
