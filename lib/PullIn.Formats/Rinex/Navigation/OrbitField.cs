namespace PullIn.Formats;

/// <summary>
/// The fields of an orbit in a RINEX navigation file, in the file's order. Each paragraph here is one line there.
/// The names are those of GPS. The other systems agree in all the fields that go into an orbit.
/// </summary>
/// <remarks>
/// The fields give an ellipse and small corrections to it. <see cref="Gnss.Orbit"/> defines them. A field that ends
/// in Sine or Cosine is the amplitude of a correction that goes through two periods in each revolution. Latitude here
/// is the argument of latitude: the satellite's angle along its orbit, counted from the node.
/// </remarks>
internal enum OrbitField
{
    // A time, and the error of the satellite's clock as a polynomial in the seconds since then.
    ClockEpoch,
    ClockBias,
    ClockDrift,
    ClockDriftRate,

    // A serial number, Crs, the correction Δn to the rate of revolution, and M₀, the place on the orbit.
    IssueOfData,
    RadiusSine,
    MotionCorrection,
    MeanAnomaly,

    // Cuc, the eccentricity e, Cus, and √a, the root of the semi-major axis.
    LatitudeCosine,
    Eccentricity,
    LatitudeSine,
    RootAxis,

    // The time for which the orbit holds, Cic, the longitude Ω₀ of the northward crossing of the equator, and Cis.
    EpochSecondsOfWeek,
    InclinationCosine,
    Node,
    InclinationSine,

    // The tilt i₀ of the orbit, Crc, the angle ω from the node to the lowest point, and the drift of the node.
    Inclination,
    RadiusCosine,
    Perigee,
    NodeRate,

    // The drift of the tilt, and three fields that PullIn does not use.
    InclinationRate,
    CodesOnL2,
    Week,
    L2DataFlag,

    // Of these only the health is used. Its bits report faults.
    Accuracy,
    Health,
    GroupDelay,
    IssueOfClockData,

    // When the message was sent, and for how long its orbit is good. Neither is used.
    TransmissionSecondsOfWeek,
    FitInterval,
}
