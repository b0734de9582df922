using static System.FormattableString;

namespace PullIn;

/// <summary>
/// A probability that says what it is. Its complement is computed as itself, so a failure rate of 10⁻²⁰ survives
/// beside a success rate that rounds to 1. Immutable.
/// </summary>
public sealed class Probability
{
    // What is known of the event itself, and of its opposite.
    private readonly Side self;
    private readonly Side other;

    /// <summary>A result that was not sampled: its interval follows from its kind.</summary>
    internal Probability(double value, double complement, ResultKind kind, string method)
        : this(Side.Of(value, kind), Side.Of(complement, Opposite(kind)), kind, method, confidence: null) { }

    /// <summary>A result whose intervals are given, for the event itself and for its opposite.</summary>
    internal Probability(Side self, Side other, ResultKind kind, string method, double? confidence)
    {
        this.self = self;
        this.other = other;
        Kind = kind;
        Method = method;
        Confidence = confidence;
    }

    /// <summary>The probability.</summary>
    public double Value => self.Value;

    /// <summary>
    /// The least that the true value can be, as far as this result tells: a bound, or the end of a confidence interval.
    /// </summary>
    public double Low => self.Low;

    /// <summary>
    /// The most that the true value can be, as far as this result tells: a bound, or the end of a confidence interval.
    /// </summary>
    public double High => self.High;

    /// <summary>Whether the value is exact, a bound, an approximation or an estimate.</summary>
    public ResultKind Kind { get; }

    /// <summary>How it was computed, in a few words.</summary>
    public string Method { get; }

    /// <summary>
    /// For an estimate, the probability that the interval from <see cref="Low"/> to <see cref="High"/> holds the true
    /// value.
    /// </summary>
    public double? Confidence { get; }

    /// <summary>
    /// The probability of the opposite: of a success rate, the failure rate. A lower bound becomes an upper bound.
    /// </summary>
    public Probability Complement => new(self: other, other: self, Opposite(Kind), Method, Confidence);

    /// <inheritdoc/>
    public override string ToString() =>
        Kind switch
        {
            ResultKind.Exact => Invariant($"{Value:G6} (exact)"),
            ResultKind.LowerBound => Invariant($"at least {Value:G6}"),
            ResultKind.UpperBound => Invariant($"at most {Value:G6}"),
            ResultKind.Approximation => Invariant($"about {Value:G6}"),
            _ => Invariant($"{Value:G6} ({100 * Confidence:G6} % interval {Low:G6} to {High:G6})"),
        };

    /// <summary>
    /// A probability with its interval. Its complement is found by subtraction, so near one it loses digits.
    /// </summary>
    internal static Probability Between(
        double value,
        double low,
        double high,
        ResultKind kind,
        string method,
        double? confidence = null
    )
    {
        var self = new Side(Math.Clamp(value, 0, 1), Math.Clamp(low, 0, 1), Math.Clamp(high, 0, 1));
        var other = new Side(1 - self.Value, Low: 1 - self.High, High: 1 - self.Low);
        return new Probability(self, other, kind, method, confidence);
    }

    /// <summary>
    /// The same number in another role, as when the exact rate of bootstrapping is a lower bound on
    /// integer least squares.
    /// </summary>
    internal Probability As(ResultKind kind, string method) => new(self.Value, other.Value, kind, method);

    /// <summary>The kind of a result's complement.</summary>
    private static ResultKind Opposite(ResultKind kind) =>
        kind switch
        {
            ResultKind.LowerBound => ResultKind.UpperBound,
            ResultKind.UpperBound => ResultKind.LowerBound,
            _ => kind,
        };

    /// <summary>The probability of an event or of its opposite, and the interval that holds the true value.</summary>
    internal readonly record struct Side(double Value, double Low, double High)
    {
        /// <summary>
        /// The interval that a kind of result implies. An end that it says nothing about stays at 0 or 1.
        /// </summary>
        public static Side Of(double value, ResultKind kind)
        {
            // Adding zero turns −0 into 0, which would otherwise be printed with its sign.
            var clamped = Math.Clamp(value + 0.0, 0, 1);

            return kind switch
            {
                ResultKind.Exact => new Side(clamped, Low: clamped, High: clamped),
                ResultKind.LowerBound => new Side(clamped, Low: clamped, High: 1),
                ResultKind.UpperBound => new Side(clamped, Low: 0, High: clamped),
                _ => new Side(clamped, Low: 0, High: 1),
            };
        }
    }
}
