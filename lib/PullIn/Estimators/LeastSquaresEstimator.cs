namespace PullIn;

/// <summary>
/// Integer least squares: the integer vector nearest to the float ambiguities, in the metric of their covariance Q.
/// <see cref="IntegerSolver"/> does the search, and this class adds the shape of the pull-in region.
/// </summary>
/// <remarks>
/// The region is drawn in two dimensions. There, in the factors Q = L D Lᵀ, L has one entry below its diagonal, which
/// is called the slope here. It has the sign of the correlation, and after decorrelation it lies between −1/2 and 1/2.
/// </remarks>
internal sealed class LeastSquaresEstimator() : Estimator("integer least squares")
{
    // Two corners closer than this, in cycles, are one corner that was computed twice.
    private const double ShortestSide = 1e-13;

    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        var solver = new IntegerSolver(covariance);
        return solver.Solve(ambiguities, candidates: 1).Best;
    }

    /// <summary>
    /// A hexagon: the points that are nearer to zero than to any other integer vector. Each side lies halfway between
    /// zero and a neighbour. It is built in the decorrelated plane, where the six neighbours are known beforehand.
    /// </summary>
    internal override PlaneVector[] Corners(Covariance covariance)
    {
        var decorrelation = covariance.Decorrelate();
        var factor = decorrelation.Basis;
        var sides = Array.ConvertAll(Neighbours(factor), neighbour => Bisector(neighbour, factor));

        var corners = new PlaneVector[sides.Length];
        for (var i = 0; i < sides.Length; i++)
        {
            var nextSide = sides[(i + 1) % sides.Length];
            corners[i] = Intersection(sides[i], nextSide);
        }

        return DecorrelatedEstimator.RestoreCorners(decorrelation, WithoutRepeats(corners));
    }

    /// <summary>
    /// The integer vectors whose regions touch that of zero, anticlockwise: the four on the axes, and the two on the
    /// diagonal along which the decorrelated ambiguities are still correlated.
    /// </summary>
    private static PlaneVector[] Neighbours(Factor decorrelated)
    {
        var slope = decorrelated.Row(1)[0];
        if (slope > 0)
        {
            return [new(1, 0), new(1, 1), new(0, 1), new(-1, 0), new(-1, -1), new(0, -1)];
        }

        return [new(1, 0), new(0, 1), new(-1, 1), new(-1, 0), new(0, -1), new(1, -1)];
    }

    /// <summary>The points p that are as far from zero as from the neighbour c: those with cᵀQ⁻¹p = cᵀQ⁻¹c/2.</summary>
    private static Line Bisector(PlaneVector neighbour, Factor factor)
    {
        // The normal of the line is Q⁻¹c = L⁻ᵀD⁻¹L⁻¹c, written out for two dimensions.
        var slope = factor.Row(1)[0];
        var normalY = (neighbour.Y - slope * neighbour.X) / factor.D[1];
        var normalX = neighbour.X / factor.D[0] - slope * normalY;

        var squaredNorm = normalX * neighbour.X + normalY * neighbour.Y;
        return new Line(normalX, normalY, Offset: 0.5 * squaredNorm);
    }

    /// <summary>The point that lies on both lines, by Cramer's rule.</summary>
    private static PlaneVector Intersection(Line first, Line second)
    {
        var determinant = first.NormalX * second.NormalY - first.NormalY * second.NormalX;
        var x = (first.Offset * second.NormalY - second.Offset * first.NormalY) / determinant;
        var y = (first.NormalX * second.Offset - second.NormalX * first.Offset) / determinant;
        return new PlaneVector(x, y);
    }

    /// <summary>
    /// Drops each corner that coincides with the next. Without correlation, two sides of the hexagon shrink to points
    /// and leave a square.
    /// </summary>
    private static PlaneVector[] WithoutRepeats(PlaneVector[] corners)
    {
        var distinct = new List<PlaneVector>();
        for (var i = 0; i < corners.Length; i++)
        {
            var nextCorner = corners[(i + 1) % corners.Length];
            if (corners[i].DistanceTo(nextCorner) > ShortestSide)
            {
                distinct.Add(corners[i]);
            }
        }

        return [.. distinct];
    }

    /// <summary>The points (x, y) with NormalX × x + NormalY × y = Offset.</summary>
    private readonly record struct Line(double NormalX, double NormalY, double Offset);
}
