namespace PullIn.Gnss;

/// <summary>
/// The first stage of a baseline: finds for each epoch of the rover the base's epoch of the same time.
/// </summary>
internal static class EpochPairing
{
    // Each receiver tags an epoch by its own clock, so the tags of one epoch can be some milliseconds apart.
    private static readonly TimeSpan LargestTagDifference = TimeSpan.FromMilliseconds(50);

    /// <summary>
    /// One pair for each of the rover's epochs. Both streams must be in order of time. Each is read once, and no
    /// further than needed.
    /// </summary>
    public static IEnumerable<EpochPair> Pair(IEnumerable<ReceiverEpoch> rover, IEnumerable<ReceiverEpoch> atBase)
    {
        using var baseEpochs = atBase.GetEnumerator();

        // The base's two epochs around the rover's time. One is null before the base's first epoch or after its last.
        ReceiverEpoch? earlier = null;
        var later = Next(baseEpochs);
        foreach (var roverEpoch in rover)
        {
            while (later is not null && later.Time < roverEpoch.Time)
            {
                earlier = later;
                later = Next(baseEpochs);
            }

            var nearest = Nearer(earlier, later, roverEpoch.Time);
            var isSameEpoch = nearest is not null && TagDifference(nearest, roverEpoch) <= LargestTagDifference;
            yield return new EpochPair(roverEpoch, isSameEpoch ? nearest : null);
        }
    }

    private static ReceiverEpoch? Next(IEnumerator<ReceiverEpoch> epochs) => epochs.MoveNext() ? epochs.Current : null;

    /// <summary>The one of two epochs that is nearer to a time between them. A tie goes to the later.</summary>
    private static ReceiverEpoch? Nearer(ReceiverEpoch? earlier, ReceiverEpoch? later, DateTime time)
    {
        if (earlier is null || later is null)
        {
            return earlier ?? later;
        }

        return time - earlier.Time < later.Time - time ? earlier : later;
    }

    private static TimeSpan TagDifference(ReceiverEpoch one, ReceiverEpoch other) => (one.Time - other.Time).Duration();
}
