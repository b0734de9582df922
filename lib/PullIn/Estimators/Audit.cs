using System.Globalization;

namespace PullIn;

/// <summary>
/// Looks for faults in an estimator of your own, by trying it. A counterexample proves a fault; finding none proves
/// nothing.
/// </summary>
public static partial class Audit
{
    // The floats of a trial lie on a binary grid, so that adding an integer shift to them is exact.
    private const int GridStepsPerCycle = 1 << 24;

    // The standard deviations of the shifts, in cycles.
    private const double SmallShift = 1;
    private const double MediumShift = 30;
    private const double HugeShift = 1e6;

    /// <summary>
    /// Looks for a gap (no answer), an overlap (two answers) or a breach of integer remove-restore: an estimator S must
    /// have S(x + z) = S(x) + z for all floats x and integers z. Teunissen, "GPS and integer estimation", (9).
    /// </summary>
    /// <param name="estimator">The estimator to try.</param>
    /// <param name="covariance">The covariance that it is given in every trial.</param>
    /// <param name="ties">
    /// Whether to try floats on whole and half cycles too. The definition allows any answer on the border of a region,
    /// so they are tried only on request.
    /// </param>
    /// <param name="trials">How many float vectors to try, each with a shift of its own.</param>
    /// <param name="seed">Fixes the trials.</param>
    /// <returns>The first fault, or null if none was found.</returns>
    /// <exception cref="InvalidInputException">There is not at least one trial.</exception>
    public static Counterexample? Admissibility(
        Estimator estimator,
        Covariance covariance,
        bool ties = false,
        int trials = 2000,
        long seed = 1
    )
    {
        Require.AtLeast(trials, 1, "number of trials");

        // A trial takes 2n standard normals: n for the floats, and n for the shift.
        var n = covariance.Dimension;
        var standardNormals = Covariance.Diagonal(Enumerable.Repeat(1.0, 2 * n));
        foreach (var (trial, draw) in standardNormals.Draw(trials, seed).Index())
        {
            // If ties are asked for, every second trial has its floats on whole and half cycles.
            var onTies = ties && trial % 2 == 1;
            var floats = Array.ConvertAll(draw[..n], x => onTies ? NearestHalf(x) : MiddleOfGridStep(x));
            var shiftSize = ShiftSize(trial, trials);
            var shift = Array.ConvertAll(draw[n..], x => (long)Math.Round(shiftSize * x));

            var fault = FaultAt(estimator, covariance, floats, shift);
            if (fault is not null)
            {
                return fault;
            }
        }

        return null;
    }

    /// <summary>
    /// The standard deviation of a trial's shift. Small shifts come first, so that a counterexample can be checked by
    /// hand if possible. In the second half of the trials, every third shift is huge.
    /// </summary>
    private static double ShiftSize(int trial, int trials)
    {
        if (trial < trials / 2)
        {
            return SmallShift;
        }

        return trial % 3 == 0 ? HugeShift : MediumShift;
    }

    private static double NearestHalf(double x) => Math.Round(2 * x) / 2;

    /// <summary>A number close to x that has few binary digits, and is never a whole or a half cycle.</summary>
    private static double MiddleOfGridStep(double x) => (Math.Floor(x * GridStepsPerCycle) + 0.5) / GridStepsPerCycle;

    /// <summary>One trial: asks the estimator twice about the floats, and once about the shifted floats.</summary>
    private static Counterexample? FaultAt(Estimator estimator, Covariance covariance, double[] floats, long[] shift)
    {
        var shiftedFloats = Plus(floats, shift);
        var lastAsked = floats;
        long[] answer;
        long[] secondAnswer;
        long[] shiftedAnswer;
        try
        {
            answer = Ask(estimator, floats, covariance);
            secondAnswer = Ask(estimator, floats, covariance);
            lastAsked = shiftedFloats;
            shiftedAnswer = Ask(estimator, shiftedFloats, covariance);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var gap = $"The regions leave a gap: {Text(lastAsked)} gets no answer. {error.Message}";
            return new Counterexample(gap, lastAsked, shift);
        }

        if (!answer.SequenceEqual(secondAnswer))
        {
            var overlap = $"The regions overlap: {Text(floats)} gave {Text(answer)}, and then {Text(secondAnswer)}.";
            return new Counterexample(overlap, floats, shift);
        }

        long[] expected = [.. answer.Zip(shift, (integer, cycles) => integer + cycles)];
        if (!shiftedAnswer.SequenceEqual(expected))
        {
            var breach =
                $"Remove-restore fails: {Text(floats)} gives {Text(answer)}, "
                + $"so {Text(shiftedFloats)} should give {Text(expected)}, but gives {Text(shiftedAnswer)}.";
            return new Counterexample(breach, floats, shift);
        }

        return null;
    }

    /// <summary>
    /// The answer of an estimator that is not trusted. <see cref="Estimator.Create"/> hands it a copy of the floats and
    /// checks the length of its answer. The answer is copied too, in case the estimator uses the same array again.
    /// </summary>
    private static long[] Ask(Estimator estimator, double[] floats, Covariance covariance)
    {
        var guarded = Estimator.Create(estimator.Name, estimator.Fix);
        return [.. guarded.Fix(floats, covariance)];
    }

    private static double[] Plus(double[] floats, long[] integers) => [.. floats.Zip(integers, (x, z) => x + z)];

    private static string Text(long[] integers) => Text(Array.ConvertAll(integers, z => (double)z));

    /// <summary>A vector as it appears in an explanation, such as (0.25, -1.3333).</summary>
    private static string Text(double[] floats)
    {
        // Adding zero turns a negative zero into a plain one.
        var entries = floats.Select(x => (x + 0.0).ToString("0.####", CultureInfo.InvariantCulture));
        return $"({string.Join(", ", entries)})";
    }
}
