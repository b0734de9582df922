namespace PullIn.Formats;

/// <summary>
/// The fields of an orbit in a RINEX navigation file, in the file's order. Each paragraph here is one line there.
/// The names are those of GPS. The other systems agree in all the fields that go into an orbit.
/// </summary>
internal enum OrbitField
{
    ClockEpoch,
    ClockBias,
    ClockDrift,
    ClockDriftRate,

    IssueOfData,
    RadiusSine,
    MotionCorrection,
    MeanAnomaly,

    LatitudeCosine,
    Eccentricity,
    LatitudeSine,
    RootAxis,

    EpochSecondsOfWeek,
    InclinationCosine,
    Node,
    InclinationSine,

    Inclination,
    RadiusCosine,
    Perigee,
    NodeRate,

    InclinationRate,
    CodesOnL2,
    Week,
    L2DataFlag,

    Accuracy,
    Health,
    GroupDelay,
    IssueOfClockData,

    TransmissionSecondsOfWeek,
    FitInterval,
}
