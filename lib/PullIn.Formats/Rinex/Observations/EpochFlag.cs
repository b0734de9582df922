namespace PullIn.Formats;

/// <summary>The digit in an epoch's heading that says what kind of lines follow.</summary>
internal enum EpochFlag
{
    // Observations follow.
    Ordinary = 0,
    AfterPowerFailure = 1,

    // These are events. Header lines follow, if anything does.
    AntennaMoves = 2,
    NewSite = 3,
    HeaderChanges = 4,
    ExternalEvent = 5,

    // The receiver reports slips that it has repaired, in records that look like observations.
    CycleSlips = 6,
}
