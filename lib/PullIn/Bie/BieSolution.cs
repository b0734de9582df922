using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>The best integer equivariant ambiguities ā, and how well they were summed. Immutable.</summary>
/// <remarks>ā is the mean of all integer vectors, weighted by their nearness to the float ambiguities â.</remarks>
public sealed class BieSolution
{
    private readonly Decorrelation decorrelation;
    private readonly BieSum sum;

    // ā is kept twice, as anchor + fromAnchor and as â + fromFloat. A precise model puts it next to an integer vector,
    // and an imprecise one next to â. Either difference may be 10⁻²⁰ cycles, which ā itself could not show.
    // The anchor is that integer vector or, if all the ambiguities are imprecise, the whole cycles of â.
    private readonly long[] anchor;
    private readonly double[] fromAnchor;
    private readonly double[] fromFloat;

    /// <summary>
    /// Takes a sum back to the original ambiguities. It was made in decorrelated ones, after the whole cycles had been
    /// removed from the floats.
    /// </summary>
    internal BieSolution(
        Decorrelation decorrelation,
        ReadOnlySpan<double> floats,
        long[] wholeCycles,
        BieSum sum,
        double errorBound,
        bool meetsTolerance,
        long nodes
    )
    {
        this.decorrelation = decorrelation;
        this.sum = sum;
        ErrorBound = errorBound;
        MeetsTolerance = meetsTolerance;
        Nodes = nodes;

        var n = floats.Length;
        anchor = new long[n];
        fromAnchor = new double[n];
        fromFloat = new double[n];

        // The sum gives the mean less an origin, which is either the anchor or â. So it gives one of the two
        // differences with all its digits, and the other follows from it.
        var fromOrigin = decorrelation.RestoreReals(sum.MeanFromOrigin());
        if (sum.Reference.OriginIsInteger)
        {
            var origin = decorrelation.Restore(Array.ConvertAll(sum.Reference.Origin, integer => (long)integer));
            for (var i = 0; i < n; i++)
            {
                var floatFromAnchor = floats[i] - wholeCycles[i] - origin[i];
                anchor[i] = origin[i] + wholeCycles[i];
                fromAnchor[i] = fromOrigin[i];
                fromFloat[i] = fromOrigin[i] - floatFromAnchor;
            }
        }
        else
        {
            for (var i = 0; i < n; i++)
            {
                var floatFromAnchor = floats[i] - wholeCycles[i];
                anchor[i] = wholeCycles[i];
                fromAnchor[i] = floatFromAnchor + fromOrigin[i];
                fromFloat[i] = fromOrigin[i];
            }
        }
    }

    /// <summary>The BIE ambiguities ā, in cycles.</summary>
    public double[] Ambiguities => FromIntegers(new long[anchor.Length]);

    /// <summary>
    /// The difference ā − â, computed as a difference: it keeps its digits when ā and â agree to the last bit.
    /// </summary>
    public double[] FromFloat => [.. fromFloat];

    /// <summary>
    /// A proven bound, in cycles, on how much the terms left out can change any ambiguity. Rounding error comes on top.
    /// </summary>
    public double ErrorBound { get; }

    /// <summary>Whether <see cref="ErrorBound"/> is within the tolerance. False when the budget ended first.</summary>
    public bool MeetsTolerance { get; }

    /// <summary>How much of the budget was used.</summary>
    public long Nodes { get; }

    /// <summary>
    /// The covariance of the integer vectors under their weights, in cycles²: how unsure the data leave the
    /// ambiguities.
    /// </summary>
    public Matrix<double> ConditionalCovariance =>
        decorrelation.RestoreCovariance(Matrix<double>.Build.DenseOfArray(sum.Covariance()));

    /// <summary>
    /// The difference ā − z, computed as a difference: it keeps its digits when ā is all but that integer vector.
    /// </summary>
    /// <exception cref="InvalidInputException">The integers have another length.</exception>
    public double[] FromIntegers(ReadOnlySpan<long> integers)
    {
        Require.Length(integers.Length, anchor.Length, "integers");

        var difference = new double[anchor.Length];
        for (var i = 0; i < difference.Length; i++)
        {
            var wholeCycles = anchor[i] - integers[i];
            difference[i] = wholeCycles + fromAnchor[i];
        }

        return difference;
    }
}
