using System.Globalization;

namespace PullIn;

// The search for a bias: true integers for which the mean of an estimator's answers is not the truth.
public static partial class Audit
{
    // A normally distributed mean strays this many standard errors by chance less than once in a million tries.
    private const double SignificantStandardErrors = 5;

    // A sum of N terms is at most √N of its standard errors, so with 25 samples or fewer no bias could ever be found.
    private const int FewestSamples = 100;

    /// <summary>
    /// Looks for true integers that are estimated with a bias of more than five standard errors. Each error is tried
    /// with its mirror image, so a symmetric estimator shows no sampling noise at all. Teunissen, "A class of unbiased
    /// integer GPS ambiguity estimators", (12) and (13).
    /// </summary>
    /// <param name="estimator">The estimator to try.</param>
    /// <param name="covariance">The covariance of the errors of the float ambiguities.</param>
    /// <param name="samples">How many errors to draw for each of the true vectors that are tried.</param>
    /// <param name="seed">Fixes the errors.</param>
    /// <returns>The first bias, or null if none was found.</returns>
    /// <exception cref="InvalidInputException">There are fewer than 100 samples.</exception>
    public static Counterexample? Bias(Estimator estimator, Covariance covariance, int samples = 20_000, long seed = 1)
    {
        Require.AtLeast(samples, FewestSamples, "number of samples");

        foreach (var truth in TruthsToTry(covariance.Dimension))
        {
            var fault = BiasAt(estimator, covariance, truth, samples, seed);
            if (fault is not null)
            {
                return fault;
            }
        }

        return null;
    }

    /// <summary>
    /// The true integer vectors to try. Zero alone would not do: an estimator that shrinks towards zero shows no bias
    /// there.
    /// </summary>
    private static IEnumerable<long[]> TruthsToTry(int n)
    {
        long[] commonValues = [0, 1, -1, 2, -3, 10, -101];
        foreach (var value in commonValues)
        {
            yield return [.. Enumerable.Repeat(value, n)];
        }

        // Entries that differ from each other: multiples of (−1, 0, 1, −1, 0, 1, …).
        long[] multiples = [1, -1, 2];
        foreach (var multiple in multiples)
        {
            yield return [.. Enumerable.Range(0, n).Select(i => multiple * (i % 3 - 1))];
        }
    }

    /// <summary>Measures each entry's bias for one true vector, and reports the first that is significant.</summary>
    private static Counterexample? BiasAt(
        Estimator estimator,
        Covariance covariance,
        long[] truth,
        int samples,
        long seed
    )
    {
        var entries = Array.ConvertAll(truth, _ => new BiasEvidence());
        foreach (var error in covariance.Draw(samples, seed))
        {
            var mirroredError = Array.ConvertAll(error, e => -e);

            // The first answer is copied, in case the estimator uses the same array for the second.
            var answer = estimator.Fix(Plus(error, truth), covariance).ToArray();
            var mirroredAnswer = estimator.Fix(Plus(mirroredError, truth), covariance);

            for (var i = 0; i < truth.Length; i++)
            {
                var miss = answer[i] - truth[i];
                var mirroredMiss = mirroredAnswer[i] - truth[i];
                var meanMiss = (miss + mirroredMiss) / 2.0;
                entries[i].Add(meanMiss);
                if (meanMiss != 0)
                {
                    entries[i].Witness ??= Plus(error, truth);
                }
            }
        }

        var biased = Array.FindIndex(entries, entry => entry.IsSignificant);
        return biased < 0 ? null : DescribeBias(truth, biased, entries[biased], samples);
    }

    private static Counterexample DescribeBias(long[] truth, int index, BiasEvidence evidence, int samples)
    {
        // A sum that is not zero has a term that is not zero, so there is a witness.
        var witness = evidence.Witness!;
        var bias = (evidence.Sum / samples).ToString("F4", CultureInfo.InvariantCulture);
        var explanation =
            $"When the truth is {Text(truth)}, entry {index + 1} has a bias of {bias} cycles. "
            + $"For one, {Text(witness)} and its mirror image in the truth do not get mirrored answers.";
        return new Counterexample(explanation, witness, truth);
    }

    /// <summary>What the pairs of mirrored samples say about the bias of one entry.</summary>
    private sealed class BiasEvidence
    {
        private double sumOfSquares;

        /// <summary>The sum over the pairs of their mean miss, in cycles.</summary>
        public double Sum { get; private set; }

        /// <summary>The first float vector whose miss was not cancelled by that of its mirror image.</summary>
        public double[]? Witness { get; set; }

        /// <summary>Without a bias, the standard error of the sum is the root of the sum of the squares.</summary>
        public bool IsSignificant => Math.Abs(Sum) > SignificantStandardErrors * Math.Sqrt(sumOfSquares);

        public void Add(double meanMiss)
        {
            Sum += meanMiss;
            sumOfSquares += meanMiss * meanMiss;
        }
    }
}
