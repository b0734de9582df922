namespace PullIn.Gnss;

/// <summary>A position or a difference of positions in Earth-centred, Earth-fixed coordinates, in metres.</summary>
/// <param name="X">Towards longitude 0 on the equator.</param>
/// <param name="Y">Towards longitude 90° east on the equator.</param>
/// <param name="Z">Towards the north pole.</param>
public readonly record struct Ecef(double X, double Y, double Z)
{
    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The sum.</summary>
    public static Ecef operator +(Ecef left, Ecef right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    public static Ecef operator -(Ecef left, Ecef right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>A multiple.</summary>
    public static Ecef operator *(double factor, Ecef vector) =>
        new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    /// <summary>The inner product.</summary>
    internal double Dot(Ecef other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The same point, in axes that have turned eastwards about the pole by an angle in radians.</summary>
    internal Ecef Turned(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new Ecef(cos * X + sin * Y, cos * Y - sin * X, Z);
    }
}
