namespace PullIn;

/// <summary>A point or direction in the plane of two ambiguities, such as a corner of a pull-in region.</summary>
/// <param name="X">The first ambiguity, in cycles.</param>
/// <param name="Y">The second ambiguity, in cycles.</param>
internal readonly record struct PlaneVector(double X, double Y)
{
    /// <summary>The ordinary distance, which takes no account of a covariance.</summary>
    public double DistanceTo(PlaneVector other) => double.Hypot(X - other.X, Y - other.Y);

    /// <summary>Whether the shorter turn around zero, from this vector to the other, is clockwise.</summary>
    public bool TurnsClockwiseTo(PlaneVector other) => X * other.Y < Y * other.X;
}
