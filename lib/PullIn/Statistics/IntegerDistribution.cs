using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// The probability mass function of an admissible estimator's error ǎ − a, where ǎ is the fixed vector and a the true
/// one. The mass of an error z is the probability that the floats fall in the pull-in region of a + z, the set of
/// floats that are fixed to it. Teunissen, "On the integer normal distribution of the GPS ambiguities", (10).
/// Immutable.
/// </summary>
/// <remarks>
/// An admissible estimator moves its answer along when whole cycles are added to the floats. So the distribution of
/// its error does not depend on a, which is taken to be zero here.
/// </remarks>
public sealed class IntegerDistribution
{
    // An exact list leaves out at most this share of the failure rate. Measuring against the failure rate, and not
    // against one, gives the covariance of a strong model its digits too.
    private const double NegligibleShare = 1e-11;

    // The list starts with this many pairs of errors ±z and doubles. The limit keeps time and memory in bounds.
    private const int FirstPairCount = 8;
    private const int MostMasses = 1 << 17;

    // The listed errors, most probable first.
    private readonly ErrorMass[] masses;

    // What is known of the probability of any one error that is not listed.
    private readonly Probability unlisted;

    private IntegerDistribution(Dictionary<long[], Probability> massByOffset, Probability unlisted)
    {
        // Masses that are equal by symmetry differ in their last bits, which must not decide their order.
        // So they are compared in single precision, and ties go by the integers.
        masses = massByOffset
            .Select(entry => new ErrorMass(Offset: entry.Key, Probability: entry.Value))
            .OrderByDescending(mass => (float)mass.Probability.Value)
            .ThenBy(mass => mass.Offset, IntegerVectors.Comparer)
            .ToArray();
        this.unlisted = unlisted;
    }

    /// <summary>
    /// The errors and their probabilities, most probable first. An exact list leaves out at most 10⁻¹¹ in all.
    /// </summary>
    public (long[] Offset, Probability Probability)[] Masses =>
        Array.ConvertAll(masses, mass => (mass.Offset.ToArray(), mass.Probability));

    /// <summary>The most probable error.</summary>
    public long[] Mode => [.. masses[0].Offset];

    /// <summary>The mean error, Σ z P(z) over the errors z: the bias.</summary>
    public double[] Mean => Enumerable.Range(0, Dimension).Select(MeanOfEntry).ToArray();

    /// <summary>
    /// The covariance of the integer estimator, taken about the true integers: Σ z zᵀ P(z) over the errors z.
    /// Equation (15) of the paper.
    /// </summary>
    public Matrix<double> Covariance => Matrix<double>.Build.Dense(Dimension, Dimension, MeanOfProduct);

    private int Dimension => masses[0].Offset.Length;

    /// <summary>
    /// The exact P(ǎ = a + offset): for bootstrapping in any dimension, and for rounding and integer least squares in
    /// one and two.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The offset has another length, or no exact mass is known for this estimator and dimension.
    /// </exception>
    public static Probability Mass(Estimator estimator, Covariance covariance, params ReadOnlySpan<long> offset)
    {
        Require.Length(offset.Length, covariance.Dimension, "integers");

        var centre = Array.ConvertAll(offset.ToArray(), entry => (double)entry);
        return ExactMass.Around(centre, estimator, covariance);
    }

    /// <summary>The exact distribution, wherever <see cref="Mass"/> is known.</summary>
    /// <exception cref="InvalidInputException">
    /// No exact mass is known, or the distribution spreads over more than 131,072 vectors.
    /// </exception>
    public static IntegerDistribution Exact(Estimator estimator, Covariance covariance)
    {
        var noError = new long[covariance.Dimension];
        var success = Mass(estimator, covariance, noError);
        var listed = new Dictionary<long[], Probability>(IntegerVectors.Comparer) { [noError] = success };

        // Short errors are the probable ones. Ever longer ones are listed, until they explain the whole failure rate.
        var solver = new IntegerSolver(covariance);
        var missing = success.Complement.Value;
        var allowed = NegligibleShare * missing;
        for (var pairCount = FirstPairCount; missing > allowed; pairCount *= 2)
        {
            RequireRoomFor(2 * pairCount, estimator);
            foreach (var error in solver.ShortestVectors(pairCount).Candidates)
            {
                if (listed.ContainsKey(error))
                {
                    continue;
                }

                // The search gives only one of each pair ±z.
                var opposite = Array.ConvertAll(error, entry => -entry);
                listed[error] = Mass(estimator, covariance, error);
                listed[opposite] = Mass(estimator, covariance, opposite);
                missing -= listed[error].Value + listed[opposite].Value;
            }
        }

        var leftOver = new Probability(
            value: Math.Max(missing, allowed),
            complement: 1 - allowed,
            ResultKind.UpperBound,
            "what the listed masses leave over"
        );
        return new IntegerDistribution(listed, leftOver);
    }

    /// <summary>
    /// The relative frequencies of the errors in a simulation, each with its 95 % interval. Equation (17) of the paper.
    /// </summary>
    /// <exception cref="InvalidInputException">There is not at least one sample.</exception>
    public static IntegerDistribution Simulate(Estimator estimator, Covariance covariance, int samples, long seed)
    {
        Require.AtLeast(samples, 1, "number of samples");

        // The floats are drawn around zero, so each fixed vector is its own error.
        var errors = covariance.Draw(samples, seed).Select(floats => estimator.Fix(floats, covariance));
        var countByError = errors.CountBy(error => error, IntegerVectors.Comparer);

        // An interval is slow to compute. Most errors of a weak model are seen once or twice, and can share one.
        var listed = new Dictionary<long[], Probability>(IntegerVectors.Comparer);
        foreach (var equallyFrequent in countByError.GroupBy(entry => entry.Value, entry => entry.Key))
        {
            var frequency = RelativeFrequency(count: equallyFrequent.Key, samples);
            foreach (var error in equallyFrequent)
            {
                listed[error] = frequency;
            }
        }

        return new IntegerDistribution(listed, unlisted: RelativeFrequency(count: 0, samples));
    }

    /// <summary>The probability of this error. Of one that is not listed, a bound or an interval.</summary>
    /// <exception cref="InvalidInputException">The offset has another length.</exception>
    public Probability At(params long[] offset)
    {
        Require.Length(offset.Length, Dimension, "integers");

        foreach (var mass in masses)
        {
            if (mass.Offset.AsSpan().SequenceEqual(offset))
            {
                return mass.Probability;
            }
        }

        return unlisted;
    }

    private static void RequireRoomFor(int massCount, Estimator estimator)
    {
        if (massCount > MostMasses)
        {
            Require.Fail(
                $"The distribution of {estimator.Name} spreads over more than {MostMasses} integer vectors:",
                $"simulate it, or ask for single masses."
            );
        }
    }

    private static Probability RelativeFrequency(int count, int samples) =>
        Binomial.Estimate(count, undecided: 0, samples, Binomial.UsualConfidence);

    /// <summary>Σ zᵢ P(z) over the errors z.</summary>
    private double MeanOfEntry(int i) => masses.Sum(mass => mass.Probability.Value * mass.Offset[i]);

    /// <summary>Σ zᵢ zⱼ P(z) over the errors z.</summary>
    private double MeanOfProduct(int i, int j) =>
        masses.Sum(mass => mass.Probability.Value * mass.Offset[i] * mass.Offset[j]);

    /// <summary>An error z = ǎ − a, and its probability P(z).</summary>
    private readonly record struct ErrorMass(long[] Offset, Probability Probability);
}
