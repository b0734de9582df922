namespace PullIn.Cli;

/// <summary>What one run of <c>pullin rates</c> asks for, and the calls to the library that answer it.</summary>
/// <param name="model">The float solution. Only its covariances matter.</param>
/// <param name="method">The method whose rates are wanted, beside the usual ones.</param>
/// <param name="bias">The mean error of each float ambiguity, if the rates under a bias are wanted too.</param>
/// <param name="simulator">Runs the plain simulations.</param>
internal sealed class RatesRequest(FloatSolution model, ChosenMethod method, double[]? bias, RatesSimulator simulator)
{
    // The best integer equivariant (BIE) estimator sums over many integer vectors for each sample. So it gets few
    // samples by default, and each has a budget.
    private const int DefaultBieSamples = 2000;
    private const long BieNodesPerSample = 200_000;

    private readonly Covariance covariance = model.Covariance;

    /// <summary>Computes all the rates that were asked for.</summary>
    public RatesReport Answer()
    {
        // This is null unless the method is rounding, bootstrapping or blocks. Least squares is in every report.
        var estimator = method.CreateEstimator();

        var report = UsualRates();
        if (estimator is not null)
        {
            report.AddRate($"{estimator.Name}, simulated", simulator.Run(estimator, covariance).SuccessRate());
        }

        if (bias is { Length: > 0 })
        {
            report.AddSection(RatesUnderBias(bias, estimator));
        }

        var section = SectionOfMethod();
        if (section is not null)
        {
            report.AddSection(section);
        }

        return report;
    }

    /// <summary>
    /// The report that every run begins with. The library chooses how to find the rate of least squares, unless
    /// <c>--samples</c> asks for a plain simulation.
    /// </summary>
    private RatesReport UsualRates()
    {
        if (!simulator.WasAskedFor)
        {
            return new RatesReport(covariance, SuccessRate.LeastSquares(covariance, method.Seed));
        }

        var counts = simulator.Run(Estimator.LeastSquares, covariance);
        return new RatesReport(covariance, counts.SuccessRate()) { Counts = counts };
    }

    /// <summary>The failure rates under a bias, of bootstrapping, least squares and a chosen estimator.</summary>
    private ProbabilitySection RatesUnderBias(double[] meanErrors, Estimator? chosen)
    {
        var section = new ProbabilitySection("biased", "failure rate under the bias");
        section.AddFact("bias", meanErrors);

        var bootstrapped = SuccessRate.Biased(Estimator.Bootstrapping.AfterDecorrelation(), covariance, meanErrors);
        section.AddRow("bootstrappedFailureRate", "bootstrapping after decorrelation", bootstrapped.Complement);

        var canBeExact = covariance.Dimension <= SuccessRate.LargestExactDimension && !simulator.WasAskedFor;
        var leastSquares = canBeExact
            ? SuccessRate.Biased(Estimator.LeastSquares, covariance, meanErrors)
            : simulator.Run(Estimator.LeastSquares, covariance, meanErrors).SuccessRate();
        section.AddRow("ilsFailureRate", Estimator.LeastSquares.Name, leastSquares.Complement);

        if (chosen is not null)
        {
            var simulated = simulator.Run(chosen, covariance, meanErrors).SuccessRate();
            section.AddRow("methodFailureRate", chosen.Name, simulated.Complement);
        }

        return section;
    }

    /// <summary>The section for a method that has more to tell than a success rate. Null for the others.</summary>
    private IRatesSection? SectionOfMethod()
    {
        if (method.Name == "partial")
        {
            return RatesOfPartialFixing();
        }

        if (method.Name == "bie")
        {
            return SquaredErrors();
        }

        var test = method.CreateTest(covariance);
        return test is null ? null : RatesOfTest(test);
    }

    /// <summary>How many combinations partial fixing takes, and how often they are wrong.</summary>
    private ProbabilitySection RatesOfPartialFixing()
    {
        // The solver picks the combinations that reach the target. Its covariance and its rate are theirs alone.
        var target = method.SuccessRate;
        var solver = new PartialSolver(covariance, target);

        var title = $"failure rate when fixing {solver.Count} of {covariance.Dimension} combinations";
        var section = new ProbabilitySection("partial", title);
        section.AddFact("fixedCount", solver.Count);

        // The solver knows the rate of bootstrapping, which fails at least as often as least squares.
        section.AddRow("failureBound", "bound", solver.SuccessRate.Complement);

        if (solver.Count > 0)
        {
            var leastSquares = simulator.WasAskedFor
                ? simulator.Run(Estimator.LeastSquares, solver.Covariance).SuccessRate()
                : SuccessRate.LeastSquares(solver.Covariance, method.Seed);
            section.AddRow("failureRate", Estimator.LeastSquares.Name, leastSquares.Complement);
        }

        return section;
    }

    /// <summary>The BIE estimate is no integer, and so has no success rate. Its mean squared error stands in.</summary>
    private SquaredErrorSection SquaredErrors()
    {
        var samples = (int)Math.Min(simulator.Samples ?? DefaultBieSamples, int.MaxValue);

        // The float, fixed and BIE solutions are compared. The joint covariance is that of the ambiguities, and then of
        // the baseline if there is one.
        var ambiguityCount = covariance.Dimension;
        var errors = MeanSquaredErrors.Simulate(
            model.JointCovariance,
            ambiguityCount,
            samples,
            method.Seed,
            new SearchBudget(BieNodesPerSample)
        );

        var subject = model.HasBaseline ? "baseline" : "ambiguities";
        return new SquaredErrorSection(subject, samples, errors);
    }

    /// <summary>
    /// How often an acceptance test accepts the right integers (success), wrong ones (failure), or none (undecided).
    /// </summary>
    private ProbabilitySection RatesOfTest(AcceptanceTest test)
    {
        // A threshold may have been simulated with the user's seed. The rates come from other draws, so that they
        // check it.
        var otherSeed = ~method.Seed;
        var rates = test.Rates(covariance, otherSeed);

        var section = new ProbabilitySection("decision", title: $"{test}");
        section.AddFact("threshold", test.Threshold);
        section.AddRow("success", "success", rates.Success);
        section.AddRow("failure", "failure", rates.Failure);
        section.AddRow("undecided", "undecided", rates.Undecided);
        return section;
    }
}
