namespace PullIn.Gnss;

/// <summary>A displacement along the east, north and up of some site, in metres.</summary>
internal readonly record struct LocalOffset(double East, double North, double Up)
{
    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(East * East + North * North + Up * Up);

    /// <summary>The way back.</summary>
    public static LocalOffset operator -(LocalOffset offset) => new(-offset.East, -offset.North, -offset.Up);

    public static LocalOffset operator -(LocalOffset left, LocalOffset right) =>
        new(left.East - right.East, left.North - right.North, left.Up - right.Up);

    /// <summary>The offset whose east, north and up are the three entries of an estimator's vector.</summary>
    public static LocalOffset Of(double[] vector) => new(vector[0], vector[1], vector[2]);

    /// <summary>The position that lies this far from a site.</summary>
    public Ecef From(Site site) => site.Moved(East, North, Up);

    /// <summary>How many metres nearer this displacement brings a receiver to a satellite in some direction.</summary>
    public double Towards(Direction direction) => Rows.Dot(direction.LineOfSight(), [East, North, Up]);
}
