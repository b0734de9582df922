namespace PullIn;

/// <summary>
/// How weighted samples of failures were drawn, which decides how far a sum of their weights can be trusted.
/// </summary>
/// <param name="Trials">How many draws were made, whether they failed or not.</param>
/// <param name="LargestWeight">The largest weight that a draw can have.</param>
/// <param name="Omitted">A bound on the probability of the failures that no draw can stand for.</param>
/// <param name="Method">The scheme in a few words.</param>
internal sealed record SamplingScheme(long Trials, double LargestWeight, double Omitted, string Method)
{
    // A normal variable is within this many standard deviations of its mean 95 times in 100.
    private const double SigmasFor95Percent = 1.959964;

    // A kind of sample that is expected this often still fails to turn up 2.5 times in 100, since e^−3.7 ≈ 0.025.
    private const double UnseenSamples = 3.7;

    /// <summary>
    /// The probability of an event, from the weights of the samples that show it. The 95 % interval is a normal one,
    /// widened for samples that happened not to turn up, and at the top for the omitted failures.
    /// </summary>
    public Probability Estimate(double[] weights)
    {
        var sum = weights.Sum();
        var heaviest = weights.DefaultIfEmpty(LargestWeight).Max();

        // A sum of N independent weights w has about the variance Σ w² − (Σ w)²/N. The weights are measured in units
        // of the heaviest, because the square of a weight such as 10⁻²⁰⁰ would be lost.
        var sumOfSquares = weights.Sum(weight => Math.Pow(weight / heaviest, 2));
        var variance = sumOfSquares - Math.Pow(sum / heaviest, 2) / Trials;
        var standardError = Math.Sqrt(Math.Max(variance, 0));
        var margin = heaviest * (SigmasFor95Percent * standardError + UnseenSamples);

        var low = sum - margin;
        var high = sum + margin + Omitted;
        return Probability.Between(sum, low, high, ResultKind.Estimate, Method, confidence: 0.95);
    }
}
