namespace PullIn.Notebooks;

/// <summary>How a point is drawn.</summary>
public enum Mark
{
    /// <summary>A filled circle.</summary>
    Dot,

    /// <summary>An open circle.</summary>
    Ring,

    /// <summary>A diagonal cross.</summary>
    Cross,

    /// <summary>A filled diamond.</summary>
    Diamond,
}
