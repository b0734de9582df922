namespace PullIn.Gnss;

/// <summary>
/// What a scenario can achieve, known before anything is measured. Success rates here are those of bootstrapping after
/// decorrelation, which integer least squares can only exceed. Immutable.
/// </summary>
public sealed class Plan
{
    private readonly ScenarioEpochs epochs;
    private readonly PartialSolver partialSolver;

    // Precision does not depend on what is observed, so all the values of this solution are zero.
    private readonly FloatSolution solution;

    /// <summary>Works out a scenario.</summary>
    /// <exception cref="InvalidInputException">Its model cannot be solved. The message says why.</exception>
    public Plan(Scenario scenario)
    {
        Scenario = scenario;
        epochs = new ScenarioEpochs(scenario);

        // The normal equations of the last epoch hold what all the epochs together have shown.
        var allEpochs = epochs.Accumulated().ElementAt(scenario.Epochs - 1);
        solution = FloatSolutionOf(allEpochs);

        partialSolver = new PartialSolver(Covariance, scenario.SuccessRate);
        SuccessRate = Covariance.Decorrelate().SuccessBound;
    }

    /// <summary>The scenario.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// The satellites used, at the first epoch. Each system's highest comes first, and is its reference.
    /// </summary>
    public IReadOnlyList<(Satellite Satellite, Direction Direction)> Sky => epochs.Sky;

    /// <summary>
    /// The covariance of the float ambiguities, signal by signal, without those of satellites that have set by the
    /// last epoch.
    /// </summary>
    public Covariance Covariance => solution.Covariance;

    /// <summary>A lower bound on the probability of fixing all ambiguities correctly.</summary>
    public Probability SuccessRate { get; }

    /// <summary>Whether that bound reaches the scenario's success rate.</summary>
    public bool MeetsTarget => FixableCount == Covariance.Dimension;

    /// <summary>How many integer combinations can be fixed at the scenario's success rate.</summary>
    public int FixableCount => partialSolver.Count;

    /// <summary>
    /// The standard deviations of the float solution at the last epoch, in metres: east, north and up;
    /// the ranges, if geometry-free; none, if geometry-fixed.
    /// </summary>
    public double[] FloatSigmas
    {
        get
        {
            if (!solution.HasBaseline)
            {
                return [];
            }

            return solution.FloatBaseline.Covariance.StandardDeviations;
        }
    }

    /// <summary>As <see cref="FloatSigmas"/>, with the fixable combinations fixed.</summary>
    public double[] PartialSigmas
    {
        get
        {
            if (MeetsTarget || !solution.HasBaseline)
            {
                return FixedSigmas;
            }

            // Only the precision is wanted, which is the same for any integers, so nothing is spent on a search.
            var partialFix = partialSolver.Solve(solution.Ambiguities, new SearchBudget(MaxNodes: 0));
            return solution.PartialBaseline(partialFix).Covariance.StandardDeviations;
        }
    }

    /// <summary>As <see cref="FloatSigmas"/>, with all ambiguities fixed correctly.</summary>
    public double[] FixedSigmas
    {
        get
        {
            if (!solution.HasBaseline)
            {
                return [];
            }

            return solution.Joint.FixedBaseline.StandardDeviations;
        }
    }

    /// <summary>
    /// The largest value of a setting that still meets the success rate, to four digits, or null if not even the least
    /// does. The setting is codeSigma, phaseSigma, baselineKm, ionosphereMmPerKm or mask.
    /// </summary>
    /// <exception cref="InvalidInputException">It is another setting, or the model cannot be solved.</exception>
    public static double? Largest(Scenario scenario, string name) => SettingLimit.Find(scenario, name).Largest;

    /// <summary>
    /// The fewest epochs that meet the success rate, or null if four hours or 10,000 epochs do not.
    /// Noise is taken as independent between epochs.
    /// </summary>
    public int? EpochsNeeded() => Waiting.FewestEpochs(Scenario, epochs);

    /// <summary>
    /// The double-differenced model written out, to solve or to simulate. Each epoch gives its phases, its codes and
    /// its ionospheric priors. The real unknowns are the static baseline and the troposphere, then for each epoch its
    /// own baseline or ranges and its ionosphere.
    /// </summary>
    /// <exception cref="InvalidInputException">It would have more than 3,000 observations.</exception>
    public MixedModel Model() => DoubleDifferences.Model(epochs.All().Take(Scenario.Epochs));

    private static FloatSolution FloatSolutionOf(NormalEquations normals)
    {
        var unknowns = normals.Solve();
        var ambiguityCount = normals.Epoch.Tracked.Length;
        var joint = new JointCovariance(new Covariance(unknowns.Covariance), ambiguityCount);
        return new FloatSolution(unknowns.Values, joint);
    }
}
