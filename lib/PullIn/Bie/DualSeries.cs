using System.Runtime.InteropServices;

namespace PullIn;

/// <summary>
/// A short way to sum over all the integer vectors v of imprecise ambiguities, which have the covariance Q and the
/// float estimate μ.
/// <para>
/// The sum of the weights w = exp(−‖μ − v‖²/2) stays the same when μ moves by whole cycles. So it is periodic in μ, and
/// has a Fourier series. Poisson's summation formula gives that series, as a sum over integer vectors k, and
/// differentiating it by μ gives the moments. With ρₖ = exp(−2π² kᵀQk) and pₖ = 2πQk, and up to one factor that cancels
/// in every mean:
/// </para>
/// <code>
/// Σ w                 =  Σₖ ρₖ cos(2π kᵀμ)
/// Σ w (v − μ)         = −Σₖ ρₖ sin(2π kᵀμ) pₖ
/// Σ w (v − μ)(v − μ)ᵀ =  Σₖ ρₖ cos(2π kᵀμ) (Q − pₖ pₖᵀ)
/// </code>
/// <para>
/// A larger Q makes the sums on the left longer, and those on the right shorter. For one ambiguity with σ = 1 cycle,
/// a dozen integers matter on the left, while ρ₁ is already below 10⁻⁸. This class holds the terms that matter, which
/// do not depend on μ, and bounds the rest.
/// </para>
/// </summary>
internal sealed class DualSeries
{
    /// <summary>
    /// The terms are held in memory. A series that needs more than this ends the sum, as an exhausted budget does.
    /// </summary>
    private const int MostTerms = 1 << 20;

    private readonly List<DualTerm> terms = [];

    private DualSeries() { }

    /// <summary>The terms that were kept: k = 0, and one for each pair ±k.</summary>
    public ReadOnlySpan<DualTerm> Terms => CollectionsMarshal.AsSpan(terms);

    /// <summary>A bound on Σ ρₖ over all k, and so on Σ w for any μ.</summary>
    public double Mass { get; private set; }

    /// <summary>A bound on Σ ρₖ ‖pₖ‖ over all k, and so on the length of Σ w (v − μ) in the metric of Q.</summary>
    public double Moment { get; private set; }

    /// <summary>The part of <see cref="Mass"/> that is due to the terms left out.</summary>
    public double OmittedMass { get; private set; }

    /// <summary>The part of <see cref="Moment"/> that is due to the terms left out.</summary>
    public double OmittedMoment { get; private set; }

    /// <summary>How many nodes the search for the terms took.</summary>
    public long Nodes { get; private set; }

    /// <summary>The term k = 0 alone. For no ambiguities at all, that is the whole series.</summary>
    public static DualSeries FirstTerm(int dimension)
    {
        var series = new DualSeries { Mass = 1 };
        series.terms.Add(new DualTerm(Frequency: new double[dimension], Weight: 1, Pull: new double[dimension]));
        return series;
    }

    /// <summary>The terms that may weigh more than exp(−margin/2), or null if the budget ends first.</summary>
    public static DualSeries? Of(Factor weak, double margin, long maxNodes, CancellationToken cancellation)
    {
        // ρₖ is exp(−‖k‖²/2) in the metric of the covariance (4π²Q)⁻¹. So the heavy terms are the short integer vectors
        // of that covariance, and the ordinary search around zero finds them.
        var dual = new Factor(weak.N);
        weak.InvertInto(dual, scale: 4 * Math.PI * Math.PI);

        var series = new DualSeries();
        var tail = new GaussianTail(GaussianTail.LogCounts(dual), reference: 0);
        var collector = new TermCollector(series, weak.Product(), tail, margin);
        var search = new TreeSearch(weak.N);
        var finished = search.Run(dual, centre: [], margin, ref collector, maxNodes, cancellation);
        if (!finished || series.terms.Count > MostTerms)
        {
            return null;
        }

        // The search saw one of each pair ±k, so twice as much was left out as it counted.
        series.OmittedMass = 2 * collector.Tail.Mass;
        series.OmittedMoment = 2 * collector.Tail.Moment;
        series.Mass += series.OmittedMass;
        series.Moment += series.OmittedMoment;
        series.Nodes = search.Nodes;
        return series;
    }

    /// <summary>Keeps the term of one vector k.</summary>
    /// <param name="frequency">The vector k.</param>
    /// <param name="squaredNorm">4π² kᵀQk. This is both −2 ln ρₖ, and ‖pₖ‖² in the metric of Q.</param>
    /// <param name="covariance">The matrix Q, row by row.</param>
    private void AddTerm(double[] frequency, double squaredNorm, double[] covariance)
    {
        var n = frequency.Length;
        var pull = new double[n];
        for (var i = 0; i < n; i++)
        {
            pull[i] = 2 * Math.PI * Rows.Dot(frequency, covariance.AsSpan(i * n));
        }

        // Every k but zero stands for −k as well, whose term is the same.
        var isZero = squaredNorm == 0;
        var weight = isZero ? 1 : 2 * Math.Exp(-squaredNorm / 2);

        terms.Add(new DualTerm(frequency, weight, pull));
        Mass += weight;
        Moment += weight * Math.Sqrt(squaredNorm);
    }

    /// <summary>
    /// Feeds a search into a series. The search's radius is ignored: the <see cref="GaussianTail"/> decides which
    /// branches are too light to enter, and keeps count of what they could weigh.
    /// </summary>
    private struct TermCollector(DualSeries series, double[] covariance, GaussianTail tail, double margin)
        : ISearchVisitor
    {
        // This is a field because the tail is a struct that changes. A property would hand out a copy to change.
        public GaussianTail Tail = tail;

        public static bool IsSymmetric => true;

        public bool Admits(int level, double partialNorm, double squaredRadius) =>
            series.terms.Count <= MostTerms && Tail.Admits(level, partialNorm, margin);

        public readonly double Visit(ReadOnlySpan<double> integers, double squaredNorm)
        {
            // The inverted factor has the ambiguities in reverse order.
            var frequency = integers.ToArray();
            Array.Reverse(frequency);

            series.AddTerm(frequency, squaredNorm, covariance);
            return margin;
        }
    }
}
