using PullIn.Formats;
using PullIn.Gnss;
using static PullIn.Notebooks.Shorthand;

namespace PullIn.Tests;

/// <summary>A plan's covariances and rates, against closed forms and simulated observations.</summary>
public class PlanTests
{
    // ADOP is the ambiguity dilution of precision. The unknowns are the real ones: a range for each pair of satellites
    // if the model is geometry-free, none if the geometry is fixed, and otherwise three coordinates.
    [Theory]
    [InlineData("geometry-free", 2, "L1,L2", 1, 1)]
    [InlineData("geometry-free", 25, "E1,E5a,E6", 7, 24)]
    [InlineData("geometry-fixed", 5, "B1I", 3, 0)]
    [InlineData("moving", 6, "L1,L5", 1, 3)]
    [InlineData("static", 7, "L1", 1, 3)]
    public void ADOP_has_its_closed_form(string model, int satellites, string signals, int epochs, int unknowns)
    {
        var scenario = ScenarioOf($"model={model} satellites={satellites} signals={signals} epochs={epochs}");
        var wavelengths = signals.Split(',').Select(name => Signal.Named(name).Wavelength).ToArray();
        var ambiguityCount = wavelengths.Length * (satellites - 1);

        // ADOP is a product of three factors. The first is the σ of a between-receiver phase, in cycles.
        const double PhaseSigma = 0.003;
        var meanWavelength = Math.Exp(wavelengths.Average(Math.Log));
        var phaseFactor = Math.Sqrt(2.0 / epochs) * PhaseSigma / meanWavelength;

        // The second comes from differencing all satellites against one.
        var differencingFactor = Math.Pow(satellites, 0.5 / (satellites - 1));

        // The third is the price of the real unknowns, which only the code gives, at 10,000 times the phase's variance.
        var unknownsFactor = Math.Pow(1 + 10_000, unknowns / (2.0 * ambiguityCount));

        var plan = new Plan(scenario);

        Expect.Relative(phaseFactor * differencingFactor * unknownsFactor, plan.Covariance.Adop, 1e-8);
    }

    [Theory]
    [InlineData("ionosphere=float", double.PositiveInfinity)]
    [InlineData("baselineKm=30 ionosphereMmPerKm=2", 0.06)]
    public void The_ionosphere_has_its_closed_form(string settings, double sigmaBetweenReceivers)
    {
        // A double difference has twice the undifferenced σ, which by default is 0.3 m for code and 3 mm for phase.
        const double CodeVariance = 0.6 * 0.6;
        const double PhaseVariance = 0.006 * 0.006;
        var ionosphereVariance = 2 * sigmaBetweenReceivers * sigmaBetweenReceivers;

        // The ionosphere delays the codes and advances the phases, on L2 by more than on L1: by the square of the
        // ratio of their frequencies. The rows are L1 and L2, and the columns are the range and the delay on L1.
        var onL2 = Math.Pow(1575.42 / 1227.6, 2);
        var codeDesign = Mat([1, 1], [1, onL2]);
        var phaseDesign = Mat([1, -1], [1, -onL2]);

        // Each phase has its own ambiguity, so range and ionosphere come from the two codes and the prior alone.
        var fromCodes = codeDesign.Transpose() * codeDesign / CodeVariance;
        var fromPrior = Mat([0, 0], [0, 1 / ionosphereVariance]);
        var rangeAndIonosphere = (fromCodes + fromPrior).Inverse();

        // An ambiguity is its phase less those two, divided by the wavelength.
        var phaseNoise = Mat([PhaseVariance, 0], [0, PhaseVariance]);
        var inMetres = phaseDesign * rangeAndIonosphere * phaseDesign.Transpose() + phaseNoise;
        var toCycles = Mat([1 / Signal.L1.Wavelength, 0], [0, 1 / Signal.L2.Wavelength]);
        var expected = toCycles * inMetres * toCycles;

        var plan = new Plan(ScenarioOf($"model=geometry-free satellites=2 {settings}"));

        Expect.Near(expected, plan.Covariance.ToMatrix(), 1e-8);
    }

    [Fact]
    public void The_covariances_are_those_of_the_BIE_paper()
    {
        // The formulas are from Verhagen and Teunissen, "Performance comparison of the BIE estimator with the float and
        // fixed GNSS ambiguity estimators". They take the variances of a double difference: the code's, and the
        // phase's as a fraction of that.
        const double CodeVariance = 0.09;
        const double PhaseShare = 1e-4;
        const int Epochs = 20;
        var ambiguityVariance = CodeVariance * (1 + PhaseShare) / (Epochs * Math.Pow(Signal.L1.Wavelength, 2));
        var rangeVariance = CodeVariance / (1 + PhaseShare) * (1.0 / Epochs + PhaseShare);
        var scenario = ScenarioOf("model=geometry-free satellites=2 signals=L1 codeSigma=0.15 phaseSigma=0.0015");

        var plan = new Plan(scenario with { Epochs = Epochs });

        Expect.Relative(ambiguityVariance, plan.Covariance[0, 0], 1e-8);
        Expect.Relative(Math.Sqrt(rangeVariance), plan.FloatSigmas.Single(), 1e-8);
    }

    [Fact]
    public void Two_satellites_on_two_signals_decorrelate_to_the_running_example()
    {
        var plan = new Plan(ScenarioOf("model=geometry-free satellites=2"));

        var decorrelated = plan.Covariance.Decorrelate().Covariance;

        // The sign of the correlation depends on the signs that the decorrelation happens to choose.
        var sizes = decorrelated.ToMatrix().Enumerate().Select(Math.Abs);
        Expect.Near([0.0847, 0.0364, 0.0364, 0.0865], sizes, 5e-5);
    }

    [Theory]
    [InlineData("model=static troposphere=float baselineKm=10 signals=L1,L2,E1")]
    [InlineData("model=moving ionosphere=float signals=L1,L5,B1I,B3I")]
    [InlineData("model=geometry-free baselineKm=3 signals=L1,E1,E5b")]
    [InlineData("model=geometry-fixed troposphere=float ionosphere=float signals=E1")]
    public void Simulated_observations_fix_at_the_predicted_rate(string settings)
    {
        const int Samples = 2000;
        const string Common = "epochs=3 interval=20 weighting=elevation mask=20 codeSigma=0.4 phaseSigma=0.006";
        var plan = new Plan(ScenarioOf($"{settings} {Common}"));
        var model = plan.Model();

        // Any true values will do, since the rate does not depend on them.
        long[] trueIntegers = [.. Enumerable.Range(0, plan.Covariance.Dimension).Select(i => 1000L * i)];
        double[] trueReals = [.. Enumerable.Repeat(2.5, model.B.ColumnCount)];
        var rightRegion = Estimator.Bootstrapping.AfterDecorrelation().Region(plan.Covariance, trueIntegers);

        var observations = model.Simulate(trueIntegers, trueReals, Samples, seed: 1);
        var rightCount = observations.Count(y => rightRegion.Contains(model.Solve(y).Ambiguities));

        Expect.Near(model.AmbiguityCovariance.ToMatrix(), plan.Covariance.ToMatrix(), 1e-6);
        var standardError = Math.Sqrt(plan.SuccessRate.Value * plan.SuccessRate.Complement.Value / Samples);
        Assert.Equal(plan.SuccessRate.Value, (double)rightCount / Samples, tolerance: 4 * standardError + 1e-3);
    }

    [Theory]
    [InlineData("low-cost")]
    [InlineData("phone")]
    [InlineData("long-baseline")]
    public void The_epochs_needed_are_the_fewest_that_do(string preset)
    {
        var scenario = ScenarioFile.Load(preset);

        var needed = new Plan(scenario).EpochsNeeded().Value;

        Assert.False(new Plan(scenario with { Epochs = needed - 1 }).MeetsTarget);
        Assert.True(new Plan(scenario with { Epochs = needed }).MeetsTarget);
    }

    [Theory]
    [InlineData("codeSigma")]
    [InlineData("baselineKm")]
    public void The_largest_value_is_on_the_edge(string name)
    {
        var largest = Plan.Largest(Scenario.Default, name).Value;

        Assert.True(new Plan(Scenario.Default.With(name, largest)).MeetsTarget);
        Assert.False(new Plan(Scenario.Default.With(name, 1.002 * largest)).MeetsTarget);
    }

    [Theory]
    [InlineData("codeSigma")]
    [InlineData("baselineKm")]
    public void There_is_no_largest_value_if_even_the_least_fails(string name)
    {
        var hopeless = Scenario.Default with { PhaseSigma = 0.2 };

        Assert.Null(Plan.Largest(hopeless, name));
    }

    [Fact]
    public void A_verdict_credits_integer_least_squares_where_the_bound_just_misses()
    {
        // The running example succeeds 85.9 % of the time with bootstrapping, and 86.9 % with integer least squares.
        var example = ScenarioOf("model=geometry-free satellites=2");

        var between = new Verdict(new Plan(example with { SuccessRate = 0.865 }));
        var above = new Verdict(new Plan(example with { SuccessRate = 0.875, Interval = 30 }));

        Assert.False(between.Plan.MeetsTarget);
        Assert.True(between.MeetsTarget);
        Assert.Equal(1, between.EpochsNeeded);
        Assert.False(above.MeetsTarget);
        Assert.Equal(2, above.EpochsNeeded);
        Assert.Equal(60, above.SecondsNeeded);
    }

    [Theory]
    [InlineData("satellites=3", "at least 4 satellites")]
    [InlineData("satellites=20", "above the mask")]
    [InlineData("signals=J1,J2", "at least 4 satellites")]
    [InlineData("signals=L1,L2,E1 ionosphere=float", "the system of E1 has one")]
    [InlineData("epochs=100 interval=600 model=moving", "do not determine")]
    [InlineData("codeSgima=1", "Did you mean 'codeSigma'")]
    [InlineData("baseline=20", "Did you mean 'baselineKm'")]
    [InlineData("signals=L1,E5c", "Did you mean 'E5a'")]
    [InlineData("model=geometryfre", "Did you mean 'geometry-free'")]
    [InlineData("codeSigma=0,3", "decimal point")]
    [InlineData("epochs=1.5", "whole number")]
    [InlineData("time=3/4/2026", "2026-03-21T14:30")]
    public void What_cannot_be_planned_is_refused_with_the_reason(string settings, string reason)
    {
        Expect.Refusal(reason, () => new Plan(ScenarioOf(settings)));
    }

    /// <summary>The default scenario with some changes, written as "name=value name=value".</summary>
    private static Scenario ScenarioOf(string settings)
    {
        var scenario = Scenario.Default;
        foreach (var setting in settings.Split(' '))
        {
            var nameAndValue = setting.Split('=');
            scenario = scenario.With(nameAndValue[0], nameAndValue[1]);
        }

        return scenario;
    }
}
