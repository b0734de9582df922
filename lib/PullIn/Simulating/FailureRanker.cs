namespace PullIn;

/// <summary>
/// Finds the two nearest integer vectors of failing samples. It holds buffers, so each thread needs its own.
/// </summary>
/// <param name="basis">The factored covariance Q of the n floats. Lengths are measured by ‖x‖² = xᵀQ⁻¹x.</param>
internal sealed class FailureRanker(Basis basis)
{
    private readonly TreeSearch search = new(basis.N);
    private readonly NearestVectors nearest = new(basis.N);

    /// <summary>The two best squared distances of a sample, after it has been moved towards its winner.</summary>
    /// <param name="sample">The sample. Its winner is the integer vector nearest to it.</param>
    /// <param name="contraction">Multiplies the distance to the winner. At 1 the sample stays where it is.</param>
    public RankedFailure Rank(FailureSample sample, double contraction)
    {
        var moved = contraction < 1 ? Contract(sample, contraction) : sample;

        FindNearest(moved.Floats, count: 2);
        return new RankedFailure(Best: nearest.SquaredNorm(0), Second: nearest.SquaredNorm(1), moved.Weight);
    }

    /// <summary>
    /// Moves a sample x to x′ = z + c (x − z), where z is its winner and c the contraction. The small volume that it
    /// stands for shrinks by cⁿ, and the normal density there differs by exp((‖x‖² − ‖x′‖²)/2). Its
    /// weight follows both.
    /// </summary>
    private FailureSample Contract(FailureSample sample, double contraction)
    {
        FindNearest(sample.Floats, count: 1);
        var winner = nearest.Vector(0);

        var moved = new double[basis.N];
        for (var i = 0; i < moved.Length; i++)
        {
            moved[i] = winner[i] + contraction * (sample.Floats[i] - winner[i]);
        }

        var logVolumeRatio = basis.N * Math.Log(contraction);
        var logDensityRatio = (SquaredNorm(sample.Floats) - SquaredNorm(moved)) / 2;
        return new FailureSample(moved, sample.Weight * Math.Exp(logVolumeRatio + logDensityRatio));
    }

    private void FindNearest(double[] floats, int count) =>
        nearest.FindNear(search, basis, floats, count, double.PositiveInfinity, long.MaxValue, CancellationToken.None);

    // The basis overwrites the vector that it measures, so it gets a copy.
    private double SquaredNorm(double[] floats) => basis.SquaredNorm([.. floats]);
}
