namespace PullIn;

/// <summary>
/// The float vectors that an estimator maps to one integer vector. Teunissen, "GPS and integer estimation", (8).
/// Immutable.
/// </summary>
public sealed class PullInRegion
{
    private readonly Estimator estimator;
    private readonly Covariance covariance;
    private readonly long[] integers;

    internal PullInRegion(Estimator estimator, Covariance covariance, long[] integers)
    {
        Require.Length(integers.Length, covariance.Dimension, "integers");

        this.estimator = estimator;
        this.covariance = covariance;
        this.integers = integers;
    }

    /// <summary>
    /// Whether <see cref="Polygon"/> is known: in two dimensions, for the built-in estimators, except those that work
    /// in blocks.
    /// </summary>
    public bool HasPolygon => CornersAroundZero() is not null;

    /// <summary>Whether the estimator maps these floats to this region's integers, in any dimension.</summary>
    /// <exception cref="InvalidInputException">
    /// The ambiguities do not match the covariance, or are not finite.
    /// </exception>
    public bool Contains(ReadOnlySpan<double> ambiguities)
    {
        var answer = estimator.Fix(ambiguities.ToArray(), covariance);
        return answer.AsSpan().SequenceEqual(integers);
    }

    /// <summary>The corners of the region, anticlockwise. Each is a pair of float ambiguities.</summary>
    /// <exception cref="InvalidOperationException"><see cref="HasPolygon"/> is false.</exception>
    public double[][] Polygon()
    {
        var corners = CornersAroundZero();
        if (corners is null)
        {
            throw new InvalidOperationException(
                "A pull-in polygon is known only in two dimensions, for the built-in estimators. "
                    + "Use Contains for any other region."
            );
        }

        // The region is convex and surrounds zero, so one pair of corners gives the direction of all.
        if (corners[0].TurnsClockwiseTo(corners[1]))
        {
            Array.Reverse(corners);
        }

        // Every region is that of zero, moved to its own integers.
        return Array.ConvertAll(corners, corner => new[] { corner.X + integers[0], corner.Y + integers[1] });
    }

    /// <summary>The corners of the estimator's region of zero, or null if they are not known.</summary>
    private PlaneVector[]? CornersAroundZero() => covariance.Dimension == 2 ? estimator.Corners(covariance) : null;
}
