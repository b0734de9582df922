using MathNet.Numerics.Integration;

namespace PullIn;

/// <summary>The mass of a two-dimensional normal distribution in a convex polygon, as a sum over its sides.</summary>
/// <remarks>
/// The polygon is first whitened: put in coordinates that are independent and standard normal. There the distribution
/// looks the same in every direction from its mean, and the share of it beyond a distance r is exp(−r²/2). Seen from
/// the mean, each side fills an angle. Within that angle lie a triangle in front of the side and a shadow behind it,
/// and the mass of each is an integral along the side. A side that has the mean on its outside counts negatively, so
/// the triangles add up to the polygon wherever the mean lies.
/// </remarks>
internal static class PolygonProbability
{
    // The mean is clearly inside or outside once it is this many standard deviations from the border.
    private const double ClearDistance = 1;

    // At a position t along a side, exp(−t²/2) falls by a factor e over about 1/t. A panel spans this many such falls.
    private const double DecaysPerPanel = 4;

    // Beyond this position, exp(−t²/2) is zero in double precision, and no longer limits the width of a panel.
    private const double EndOfDecay = 40;

    // A side is integrated in pieces, called panels. This rule says where to sample a panel of width one.
    private static readonly GaussLegendreRule PanelRule = new(intervalBegin: 0, intervalEnd: 1, order: 16);

    /// <summary>The mass inside and outside a polygon, for mean zero.</summary>
    /// <param name="corners">The corners of the polygon, anticlockwise.</param>
    /// <param name="factor">The factor L D Lᵀ of the covariance.</param>
    public static Probability Of((double X, double Y)[] corners, Factor factor)
    {
        var whitened = Array.ConvertAll(corners, corner => Whiten(corner.X, corner.Y, factor));

        var triangles = 0.0;
        var shadows = 0.0;
        var leastHeight = double.PositiveInfinity;
        for (var i = 0; i < whitened.Length; i++)
        {
            var side = SideBetween(whitened[i], whitened[(i + 1) % whitened.Length]);
            triangles += IntegrateOverAngle(side, ShareWithin);
            shadows += IntegrateOverAngle(side, ShareBeyond);
            leastHeight = Math.Min(leastHeight, side.Height);
        }

        // With the mean far outside, the triangles cancel to noise, while the shadows keep their digits. The polygon is
        // then the shadows of its near sides less those of its far sides. Near sides count negatively, hence the minus.
        var meanIsFarOutside = leastHeight < -ClearDistance;
        var inside = meanIsFarOutside ? -shadows : triangles;

        // With the mean far inside, the shadows are all that lies outside, and 1 − inside would lose their digits.
        var meanIsFarInside = leastHeight > ClearDistance;
        var outside = meanIsFarInside ? shadows : 1 - inside;

        return new Probability(inside, outside, ResultKind.Exact, "quadrature over the pull-in polygon");
    }

    /// <summary>The point in coordinates that are independent and have a standard deviation of one.</summary>
    private static Point Whiten(double x, double y, Factor factor)
    {
        var slope = factor.Row(1)[0];
        var yGivenX = y - slope * x;
        return new Point(x / Math.Sqrt(factor.D[0]), yGivenX / Math.Sqrt(factor.D[1]));
    }

    private static Side SideBetween(Point first, Point second)
    {
        var length = double.Hypot(second.X - first.X, second.Y - first.Y);
        var direction = new Point((second.X - first.X) / length, (second.Y - first.Y) / length);

        // The cross product and the dot product place the first corner across and along the direction of the side.
        var height = first.X * direction.Y - first.Y * direction.X;
        var from = first.X * direction.X + first.Y * direction.Y;
        return new Side(height, from, To: from + length);
    }

    /// <summary>
    /// 1 − exp(−r²/2): the share of the mass in any direction that lies within a distance r of the mean.
    /// </summary>
    private static double ShareWithin(double squaredRadius) => -Gauss.ExpMinusOne(-squaredRadius / 2);

    /// <summary>
    /// exp(−r²/2): the share of the mass in any direction that lies beyond a distance r from the mean.
    /// </summary>
    private static double ShareBeyond(double squaredRadius) => Math.Exp(-squaredRadius / 2);

    /// <summary>
    /// The integral of share(r²) over the angle that a side subtends, divided by the full turn of 2π.
    /// </summary>
    private static double IntegrateOverAngle(Side side, Func<double, double> share)
    {
        var subtendsNoAngle = side.Height == 0 || side.To <= side.From;
        if (subtendsNoAngle)
        {
            return 0;
        }

        if (side.From < 0)
        {
            // The integrand is the same at −t as at t, so the part at negative positions is mirrored.
            var mirroredPart = new Side(side.Height, From: Math.Max(-side.To, 0), To: -side.From);
            var positivePart = side with { From = 0 };
            return IntegrateOverAngle(mirroredPart, share) + IntegrateOverAngle(positivePart, share);
        }

        return IntegrateInPanels(side, share);
    }

    /// <summary>
    /// The same integral for a side at positive positions t, by Gauss-Legendre quadrature on one panel after another.
    /// A step dt along a side of height h turns the view from the mean by h dt / r², where r² = h² + t².
    /// </summary>
    private static double IntegrateInPanels(Side side, Func<double, double> share)
    {
        var sum = 0.0;
        var start = side.From;
        while (start < side.To)
        {
            var end = Math.Min(side.To, start + PanelWidth(side.Height, start));
            var width = end - start;
            for (var k = 0; k < PanelRule.Order; k++)
            {
                var position = start + width * PanelRule.GetAbscissa(k);
                var squaredRadius = side.Height * side.Height + position * position;
                sum += width * PanelRule.GetWeight(k) * share(squaredRadius) / squaredRadius;
            }

            start = end;
        }

        return sum * side.Height / (2 * Math.PI);
    }

    /// <summary>
    /// Panels follow the two scales of the integrand: the distance to the mean, and the decay of the exponential.
    /// </summary>
    private static double PanelWidth(double height, double start)
    {
        var distanceToMean = double.Hypot(height, start);
        var decayLength = start < EndOfDecay ? DecaysPerPanel / (1 + start) : double.PositiveInfinity;
        return Math.Min(distanceToMean, decayLength);
    }

    private readonly record struct Point(double X, double Y);

    /// <summary>A side of the whitened polygon, as seen from the mean.</summary>
    /// <param name="Height">
    /// The distance from the mean to the side's line. Negative if the mean is on its outside.
    /// </param>
    /// <param name="From">
    /// Where the side starts on its line, measured from the point that is nearest to the mean.
    /// </param>
    /// <param name="To">Where it ends.</param>
    private readonly record struct Side(double Height, double From, double To);
}
