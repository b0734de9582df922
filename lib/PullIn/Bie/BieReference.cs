namespace PullIn;

/// <summary>
/// What the BIE sum of one float solution is measured from, in decorrelated ambiguities. Weights are taken relative to
/// the best candidate, so that those that matter do not underflow. Moments are taken about a point near the mean, so
/// that small differences keep their digits.
/// </summary>
/// <remarks>
/// The best integer equivariant (BIE) estimate is a weighted mean of all integer vectors. The precise ambiguities are
/// called strong and the others weak (<see cref="BieSplit"/>), and a candidate is a choice of integers for the strong.
/// </remarks>
/// <param name="Floats">The float ambiguities ẑ.</param>
/// <param name="Origin">A point near the mean, about which the moments are taken.</param>
/// <param name="OriginIsInteger">
/// True if the origin is an integer vector: the best candidate for the strong ambiguities, followed by the rounded weak
/// ones. False if all ambiguities are weak. The mean is then near the float ambiguities, and they are the origin.
/// </param>
/// <param name="BestNorm">The squared distance of the best candidate, which is given the weight 1.</param>
internal readonly record struct BieReference(double[] Floats, double[] Origin, bool OriginIsInteger, double BestNorm);
