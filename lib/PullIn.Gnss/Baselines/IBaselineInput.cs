namespace PullIn.Gnss;

/// <summary>What a baseline is computed from, such as a set of open files. Disposing it closes them.</summary>
internal interface IBaselineInput : IDisposable
{
    /// <summary>The broadcast orbits.</summary>
    IReadOnlyList<Orbit> Orbits { get; }

    /// <summary>What to call the base's observations in a message, such as the path of their file.</summary>
    string BaseName { get; }

    /// <summary>Where the header of the base's observations says that its marker is, if it says so.</summary>
    Ecef? BaseHeaderPosition { get; }

    /// <summary>The rover's epochs, the earliest first. They are read as they are taken.</summary>
    IEnumerable<ReceiverEpoch> RoverEpochs();

    /// <summary>The same for the base.</summary>
    IEnumerable<ReceiverEpoch> BaseEpochs();
}
