namespace PullIn.Notebooks;

/// <summary>Where a note stands, seen from its point.</summary>
public enum Side
{
    /// <summary>Centred above it.</summary>
    Above,

    /// <summary>Centred below it.</summary>
    Below,

    /// <summary>To its left.</summary>
    Left,

    /// <summary>To its right.</summary>
    Right,
}
