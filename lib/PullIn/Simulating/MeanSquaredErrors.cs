using MathNet.Numerics.Statistics;

namespace PullIn;

/// <summary>
/// The mean squared errors of the float, the fixed and the best integer equivariant (BIE) solution. Each is summed over
/// the components of the baseline, or of the ambiguities if there is no baseline.
/// </summary>
public sealed class MeanSquaredErrors
{
    // Each BIE solution is computed to a thousandth of a cycle. A tighter tolerance would make every sample sum over
    // more integer vectors.
    private const double BieTolerance = 1e-3;

    internal MeanSquaredErrors(double floatSolution, SimulatedMean leastSquares, SimulatedMean bie, int unfinished)
    {
        FloatSolution = floatSolution;
        LeastSquares = leastSquares;
        Bie = bie;
        Unfinished = unfinished;
    }

    /// <summary>Of the float solution, exactly.</summary>
    public double FloatSolution { get; }

    /// <summary>Of the solution fixed by integer least squares, wrong fixes included.</summary>
    public SimulatedMean LeastSquares { get; }

    /// <summary>Of the best integer equivariant solution.</summary>
    public SimulatedMean Bie { get; }

    /// <summary>In how many samples the budget ended a search or a sum.</summary>
    public int Unfinished { get; }

    /// <summary>Simulates them. The budget applies to each sample, and the seed fixes the result.</summary>
    /// <param name="jointCovariance">
    /// The covariance of the ambiguities, followed by the baseline if there is one.
    /// </param>
    /// <param name="ambiguities">How many of its entries are ambiguities.</param>
    /// <param name="samples">How many float solutions to draw.</param>
    /// <param name="seed">Fixes the draws.</param>
    /// <param name="budget">When to give up on a sample.</param>
    /// <exception cref="InvalidInputException">
    /// There are fewer than two samples, or the covariance has no such number of ambiguities.
    /// </exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static MeanSquaredErrors Simulate(
        Covariance jointCovariance,
        int ambiguities,
        int samples,
        long seed,
        SearchBudget budget = default
    )
    {
        Require.AtLeast(samples, 2, "number of samples");
        Require.AtLeast(ambiguities, 1, "number of ambiguities");
        Require.AtLeast(jointCovariance.Dimension, ambiguities, "dimension of the covariance");

        var joint = new JointCovariance(jointCovariance, ambiguities);
        var integerSolver = new IntegerSolver(joint.Ambiguities);
        var bieSolver = new BieSolver(joint.Ambiguities, BieTolerance);
        var squaredError = new SquaredError(joint);

        // The floats are drawn around zero, so each estimate of the ambiguities is its own error.
        var leastSquaresErrors = new RunningStatistics();
        var bieErrors = new RunningStatistics();
        var unfinished = 0;
        foreach (var floats in joint.Ambiguities.Draw(samples, seed))
        {
            var leastSquares = integerSolver.Solve(floats, candidates: 1, budget);
            var integers = Array.ConvertAll(leastSquares.Best, entry => (double)entry);
            leastSquaresErrors.Push(squaredError.Given(integers));

            var bie = bieSolver.Solve(floats, budget);
            bieErrors.Push(squaredError.Given(bie.Ambiguities));

            if (!leastSquares.IsOptimal || !bie.MeetsTolerance)
            {
                unfinished++;
            }
        }

        var floatError = squaredError.OfFloatSolution();
        return new MeanSquaredErrors(floatError, MeanOf(leastSquaresErrors), MeanOf(bieErrors), unfinished);
    }

    private static SimulatedMean MeanOf(RunningStatistics values)
    {
        var standardError = values.StandardDeviation / Math.Sqrt(values.Count);
        return new SimulatedMean(values.Mean, standardError);
    }

    /// <summary>The expected squared error of the baseline, or of the ambiguities if there is no baseline.</summary>
    private sealed class SquaredError
    {
        private readonly JointCovariance joint;

        // The part of a baseline's error that is independent of the ambiguities is known, and needs no sampling.
        private readonly double independentPart;

        public SquaredError(JointCovariance joint)
        {
            this.joint = joint;
            independentPart = HasBaseline ? joint.FixedBaseline.ToMatrix().Trace() : 0;
        }

        private bool HasBaseline => joint.BaselineCount > 0;

        /// <summary>For the float solution it is the sum of the variances.</summary>
        public double OfFloatSolution()
        {
            var covariance = HasBaseline ? joint.FloatBaseline : joint.Ambiguities;
            return covariance.ToMatrix().Trace();
        }

        /// <summary>For a solution whose ambiguities have this error.</summary>
        public double Given(double[] ambiguityError)
        {
            if (!HasBaseline)
            {
                return Rows.Dot(ambiguityError, ambiguityError);
            }

            // Correcting a baseline of zero shows how far the error moves it. That overwrites the
            // error, hence the copy.
            var shift = new double[joint.BaselineCount];
            joint.Correct(shift, [.. ambiguityError]);
            return independentPart + Rows.Dot(shift, shift);
        }
    }
}
