using PullIn.Gnss;
using static PullIn.Notebooks.Shorthand;

namespace PullIn.Tests;

/// <summary>
/// The tables of Verhagen and Teunissen, "Performance comparison of the BIE estimator with the float and fixed GNSS
/// ambiguity estimators", computed without simulation. BIE stands for best integer equivariant.
/// </summary>
public class BiePaperTests
{
    /// <summary>
    /// Table 1 is for one ambiguity. After the success rate it gives P₁, P₂ and P₃: how often one estimate of the
    /// baseline is nearer to the truth than another. The paper simulated its figures, so they are not quite those here.
    /// </summary>
    [Theory]
    [InlineData(1, 0.2489, 0.5574, 0.5606, 0.4426)]
    [InlineData(2, 0.3462, 0.5821, 0.5866, 0.4179)]
    [InlineData(5, 0.5218, 0.6345, 0.6416, 0.3656)]
    [InlineData(10, 0.6841, 0.7063, 0.7156, 0.2970)]
    [InlineData(20, 0.8439, 0.8200, 0.8262, 0.2388)]
    [InlineData(30, 0.9176, 0.8834, 0.8854, 0.3017)]
    [InlineData(60, 0.9860, 0.9370, 0.9371, 0.4575)]
    [InlineData(75, 0.9940, 0.9394, 0.9394, 0.4810)]
    [InlineData(110, 0.9991, 0.9333, 0.9333, 0.4971)]
    [InlineData(200, 1.0000, 0.9123, 0.9123, 0.5000)]
    public void Table_1_by_quadrature(
        int epochs,
        double success,
        double fixedBeatsFloat,
        double bieBeatsFloat,
        double bieBeatsFixed
    )
    {
        var model = ShortBaseline.GeometryFree([Signal.L1], Noise.DoubleDifferenced(0.3, 0.003), epochs);

        var successRate = SuccessRate.Exact(Estimator.LeastSquares, model.AmbiguityCovariance);
        var wins = IntegrateWins(model);

        // The expected values have four decimals.
        const double Tolerance = 5.1e-5;
        Assert.Equal(success, successRate.Value, Tolerance);
        Assert.Equal(fixedBeatsFloat, wins.FixedOverFloat, Tolerance);
        Assert.Equal(bieBeatsFloat, wins.BieOverFloat, Tolerance);
        Assert.Equal(bieBeatsFixed, wins.BieOverFixed, Tolerance);
    }

    /// <summary>
    /// Table 2 is for two ambiguities. The success rates that it prints are those of bootstrapping after decorrelation,
    /// which are a little below those of integer least squares.
    /// </summary>
    [Theory]
    [InlineData(1.4, 0.3119, 0.3138)]
    [InlineData(0.8, 0.6749, 0.6830)]
    [InlineData(0.6, 0.8591, 0.8691)]
    [InlineData(0.4, 0.9853, 0.9891)]
    public void Table_2_prints_the_bootstrapped_rate(double codeSigma, double bootstrapped, double leastSquares)
    {
        var noise = Noise.DoubleDifferenced(codeSigma, codeSigma / 100);
        var q = ShortBaseline.GeometryFree([Signal.L1, Signal.L2], noise).AmbiguityCovariance;

        Assert.Equal(bootstrapped, SuccessRate.Exact(Estimator.Bootstrapping.AfterDecorrelation(), q).Value, 5e-5);
        Assert.Equal(leastSquares, SuccessRate.Exact(Estimator.LeastSquares, q).Value, 5e-5);
    }

    /// <summary>Integrates the chances of winning over the float ambiguity, whose true value is zero.</summary>
    private static Wins IntegrateWins(MixedModel model)
    {
        const double Step = 0.0002;
        var solver = new BieSolver(model.AmbiguityCovariance, tolerance: 1e-40);
        var sigma = model.AmbiguityCovariance.StandardDeviations[0];

        // The error of a baseline is the gain times that of its ambiguity, plus the noise of the fixed baseline.
        // So moving the ambiguity helps when that noise leaves the truth beyond the middle of the move.
        var sigmasPerCycle = Math.Abs(model.Gain[0, 0]) / model.FixedBaselineCovariance.StandardDeviations[0];
        double ChanceThatMoveHelps(double from, double move) =>
            Phi(-Math.Sign(move) * sigmasPerCycle * (from + move / 2));

        var fixedOverFloat = 0.0;
        var bieOverFloat = 0.0;
        var bieOverFixed = 0.0;
        for (var x = Step / 2; x < 6 * sigma; x += Step)
        {
            // By symmetry, each strip stands for its mirror image too.
            var mass = 2 * (Phi((x + Step / 2) / sigma) - Phi((x - Step / 2) / sigma));
            var rounded = Cycles.Round(x);
            var bie = solver.Solve([x]);

            fixedOverFloat += mass * ChanceThatMoveHelps(from: x, move: rounded - x);
            bieOverFloat += mass * ChanceThatMoveHelps(from: x, move: bie.FromFloat[0]);
            bieOverFixed += mass * ChanceThatMoveHelps(from: rounded, move: bie.FromIntegers([rounded])[0]);
        }

        return new Wins(fixedOverFloat, bieOverFloat, bieOverFixed);
    }

    /// <summary>How often the first estimate of each pair is nearer to the true baseline than the second.</summary>
    private sealed record Wins(double FixedOverFloat, double BieOverFloat, double BieOverFixed);
}
