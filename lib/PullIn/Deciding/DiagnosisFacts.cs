namespace PullIn;

/// <summary>
/// All that a <see cref="Diagnosis"/> finds out, as values. It asks two questions, whether the data fit the model and
/// whether the model is strong, and looks for the cause of the first "no". <see cref="DiagnosisWording"/> puts the
/// result into words.
/// </summary>
internal sealed class DiagnosisFacts
{
    /// <summary>
    /// Floats count as clustered at integers if the chance that arbitrary numbers would come as near to an integer
    /// vector is below this.
    /// </summary>
    private const double ClusteredCoincidence = 0.02;

    private readonly FloatSolution solution;

    /// <summary>Examines a float solution. A model counts as strong if it fails at most this often.</summary>
    public DiagnosisFacts(FloatSolution solution, double allowedFailureRate)
    {
        this.solution = solution;
        AllowedFailureRate = allowedFailureRate;

        Fit = SubsetFit.OfAll(solution);
        FailureRate = FindFailureRate();
        BestTwo = new IntegerSolver(Covariance).Solve(solution.Ambiguities, candidates: 2, SubsetFit.Budget);
        Separating = FindSeparating();
        Explanation = Explain();
    }

    /// <summary>The covariance of the ambiguities.</summary>
    public Covariance Covariance => solution.Covariance;

    /// <summary>How often a strong model may fail.</summary>
    public double AllowedFailureRate { get; }

    /// <summary>How often integer least squares fails if the covariance is right, or a bound on that.</summary>
    public Probability FailureRate { get; }

    /// <summary>Whether the model fails no more often than is allowed.</summary>
    public bool IsStrong => FailureRate.Value <= AllowedFailureRate;

    /// <summary>How well the best candidate fits all the ambiguities.</summary>
    public SubsetFit Fit { get; }

    /// <summary>The best candidate and the runner-up, as far as the budget reached.</summary>
    public IntegerSolution BestTwo { get; }

    /// <summary>The ambiguities in which those two differ, counting from 0.</summary>
    public IReadOnlyList<int> Separating { get; }

    /// <summary>The likeliest cause of trouble, with the figures behind it.</summary>
    public TroubleExplanation Explanation { get; }

    /// <summary>The cheap bound if it already shows the model to be strong, and otherwise the rate itself.</summary>
    private Probability FindFailureRate()
    {
        if (Fit.FailureBound > AllowedFailureRate)
        {
            return SuccessRate.LeastSquares(Covariance).Complement;
        }

        return Covariance.Decorrelate().SuccessBound.Complement;
    }

    private IReadOnlyList<int> FindSeparating()
    {
        if (BestTwo.Candidates is not [var best, var second])
        {
            return [];
        }

        return [.. Enumerable.Range(0, Covariance.Dimension).Where(i => best[i] != second[i])];
    }

    /// <summary>A misfit comes first, because the failure rate means nothing for data that do not fit.</summary>
    private TroubleExplanation Explain()
    {
        if (!Fit.Fits)
        {
            return ExplainMisfit();
        }

        if (!IsStrong)
        {
            return ExplainWeakness();
        }

        return new TroubleExplanation.None();
    }

    /// <summary>Tries the causes of a misfit in turn, from the most specific to the most general.</summary>
    private TroubleExplanation ExplainMisfit()
    {
        var differences = SubsetFit.OfDifferences(solution);
        if (differences is not null && differences.Explains(Fit))
        {
            return new TroubleExplanation.CommonOffset();
        }

        var rest = SubsetSearch.WithoutOutliers(solution, Fit);
        if (rest is not null)
        {
            return new TroubleExplanation.BiasedAmbiguities(rest);
        }

        // A right covariance gives a squared distance of about 1 for each ambiguity.
        var varianceFactor = Fit.SquaredNorm / Covariance.Dimension;
        var sigmaFactor = Math.Sqrt(varianceFactor);
        if (Fit.Coincidence < ClusteredCoincidence)
        {
            var honestVariances = Covariance.Decorrelate().Basis.D.Select(variance => varianceFactor * variance);
            var honestFailureBound = SuccessRate.Bootstrapped(honestVariances).Complement.Value;
            return new TroubleExplanation.OptimisticCovariance(sigmaFactor, honestFailureBound);
        }

        return new TroubleExplanation.NotInteger(sigmaFactor);
    }

    /// <summary>Blames a few imprecise ambiguities if that is enough, and otherwise the whole model.</summary>
    private TroubleExplanation ExplainWeakness()
    {
        var rest = SubsetSearch.WithoutWeakest(solution, Fit, AllowedFailureRate);
        if (rest is not null)
        {
            return new TroubleExplanation.WeakAmbiguities(rest);
        }

        // For a tiny failure rate the difference rounds to 1, which is not allowed as a success rate.
        var successRate = Math.Min(1 - AllowedFailureRate, Math.BitDecrement(1));
        return new TroubleExplanation.WeakModel(FixableCount: new PartialSolver(Covariance, successRate).Count);
    }
}
