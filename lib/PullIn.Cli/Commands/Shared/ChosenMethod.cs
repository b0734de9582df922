namespace PullIn.Cli;

/// <summary>What the user chose with the <see cref="MethodOptions"/>, and the library's objects for it.</summary>
/// <param name="Name">The value of <c>--method</c>.</param>
/// <param name="Decorrelate">Whether an estimator is to work on the decorrelated ambiguities.</param>
/// <param name="BlockSizes">For vectorial bootstrapping, how many ambiguities are fixed together in each step.</param>
/// <param name="SuccessRate">The success rate that partial fixing must keep.</param>
/// <param name="Threshold">The threshold of an acceptance test, if one was given.</param>
/// <param name="FailureRate">How often wrong integers may be accepted.</param>
/// <param name="Seed">Fixes the random samples.</param>
internal sealed record ChosenMethod(
    string Name,
    bool Decorrelate,
    int[] BlockSizes,
    double SuccessRate,
    double? Threshold,
    double FailureRate,
    long Seed
)
{
    /// <summary>The estimator for rounding, bootstrapping or blocks. Null for any other method.</summary>
    public Estimator? CreateEstimator()
    {
        var estimator = Name switch
        {
            "rounding" => Estimator.Rounding,
            "bootstrapping" => Estimator.Bootstrapping,
            "blocks" => Estimator.LeastSquares.InBlocks(BlockSizes),
            _ => null,
        };
        return Decorrelate ? estimator?.AfterDecorrelation() : estimator;
    }

    /// <summary>The acceptance test for ambiguities with this covariance. Null for a method that is no test.</summary>
    public AcceptanceTest? CreateTest(Covariance covariance) =>
        (Name, Threshold) switch
        {
            ("ratio", double leastRatio) => AcceptanceTest.Ratio(leastRatio),
            ("ratio", null) => AcceptanceTest.Ratio(),
            ("difference", double leastDifference) => AcceptanceTest.Difference(leastDifference),
            ("difference", null) => throw new InvalidInputException(
                "The difference test has no usual threshold: give one with --threshold."
            ),
            ("aperture", double aperture) => AcceptanceTest.ApertureBootstrapping(aperture),
            ("aperture", null) => AcceptanceTest.ApertureForFailureRate(covariance, FailureRate),
            // The fixed failure-rate ratio test finds its threshold by simulation.
            ("ffrt", _) => AcceptanceTest.RatioForFailureRate(covariance, FailureRate, Seed),
            _ => null,
        };
}
