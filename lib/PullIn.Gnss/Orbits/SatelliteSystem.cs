namespace PullIn.Gnss;

/// <summary>The satellite systems that PullIn can use.</summary>
public enum SatelliteSystem
{
    /// <summary>GPS, letter G.</summary>
    Gps,

    /// <summary>Galileo, letter E.</summary>
    Galileo,

    /// <summary>BeiDou, letter C.</summary>
    BeiDou,

    /// <summary>QZSS, letter J.</summary>
    Qzss,
}
