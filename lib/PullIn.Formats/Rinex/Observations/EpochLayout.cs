using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>How one version of RINEX spreads an epoch over the lines of an observation file.</summary>
internal abstract class EpochLayout(RinexLines file)
{
    /// <summary>The number of the line that was read last.</summary>
    protected int LineNumber => file.Number;

    /// <summary>The heading on a line, or null if the line is something else.</summary>
    public abstract EpochHeading? ParseHeading(string line);

    /// <summary>Takes the records that follow a heading, and gives their observations.</summary>
    /// <param name="headingLine">The line that was taken last.</param>
    /// <param name="count">How many satellites it announces.</param>
    /// <returns>Null if the epoch is cut short.</returns>
    public abstract List<Observation>? TakeObservations(string headingLine, int count);

    /// <summary>Takes the next line, unless the file ends or a new epoch begins there.</summary>
    public string? NextLineOfEpoch()
    {
        var line = file.Peek();
        if (line is null)
        {
            return null;
        }

        // An event may have comments, and a comment may look like anything.
        var beginsEpoch = LooksLikeHeading(line) && !line.HasLabel(HeaderLabel.Comment);
        return beginsEpoch ? null : file.Next();
    }

    /// <summary>An empty list, with room for three signals of each satellite. It grows if there are more.</summary>
    protected static List<Observation> RoomFor(int satellites) => new(capacity: 3 * satellites);

    /// <summary>Whether a line ends the epoch before it.</summary>
    protected abstract bool LooksLikeHeading(string line);
}
