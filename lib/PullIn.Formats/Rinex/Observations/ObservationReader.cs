using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// The epochs of a RINEX 2, 3 or 4 observation file. A damaged record is skipped with a warning, and costs nothing
/// else.
/// </summary>
/// <remarks>
/// An epoch is what a receiver measured at one instant: a heading with a time tag, and a record for each satellite. An
/// event has a heading too, but header lines follow it.
/// </remarks>
internal sealed class ObservationReader : IDisposable
{
    private readonly RinexLines file;
    private readonly EpochLayout layout;
    private readonly SkippedSystems skipped = new();

    /// <summary>Opens a file and reads its header.</summary>
    /// <param name="path">The file, plain or gzipped.</param>
    /// <param name="systems">The letters of the systems to read, such as "GE".</param>
    /// <param name="warn">Is told of what was skipped.</param>
    public ObservationReader(string path, string systems, Action<string> warn)
    {
        file = new RinexLines(path, warn);
        try
        {
            Header = ObservationHeader.Read(file);
        }
        catch (InvalidInputException)
        {
            file.Dispose();
            throw;
        }

        var parser = new SatelliteRecordParser(file, Header, systems.ToUpperInvariant(), skipped);
        layout = Header.Kind.IsVersion2
            ? new Rinex2EpochLayout(file, Header.Types, parser)
            : new Rinex3EpochLayout(file, parser);
    }

    /// <summary>The header, as the events that were read so far have left it.</summary>
    public ObservationHeader Header { get; }

    /// <summary>The epochs, each later than the one before, in GPS time. The file is read as they are taken.</summary>
    public IEnumerable<ReceiverEpoch> Epochs()
    {
        var lastTag = DateTime.MinValue;
        while (NextHeading() is (var line, var heading))
        {
            if (heading.IsEvent)
            {
                TakeEvent(heading.Count);
                continue;
            }

            var lineNumber = file.Number;
            var observations = layout.TakeObservations(line, heading.Count);
            if (observations is null)
            {
                file.Warn(lineNumber, "This epoch is cut short, and is skipped.");
                continue;
            }

            if (heading.Flag == EpochFlag.CycleSlips)
            {
                // These records only look like observations. They report jumps of the phase that were repaired.
                continue;
            }

            var tag = heading.Time!.Value;
            if (tag <= lastTag)
            {
                file.Warn(lineNumber, "This epoch is no later than the one before, and is skipped.");
                continue;
            }

            lastTag = tag;
            yield return new ReceiverEpoch(Header.ToGpsTime(tag), observations, Header.Antenna);
        }
    }

    /// <summary>Closes the file, and warns of the systems in it that PullIn does not use.</summary>
    public void Dispose()
    {
        skipped.Report(file);
        file.Dispose();
    }

    /// <summary>Takes lines until one is a heading, with one warning for all that are not. Null at the end.</summary>
    private (string Line, EpochHeading Heading)? NextHeading()
    {
        var hasWarned = false;
        while (file.Next() is { } line)
        {
            if (layout.ParseHeading(line) is { } heading)
            {
                return (line, heading);
            }

            if (!hasWarned && !string.IsNullOrWhiteSpace(line))
            {
                file.Warn(file.Number, "An epoch should begin here. Skipped up to the next that does.");
                hasWarned = true;
            }
        }

        return null;
    }

    /// <summary>Takes the header lines that an event announces, or as many of them as there are.</summary>
    private void TakeEvent(int lineCount)
    {
        for (var i = 0; i < lineCount; i++)
        {
            var line = layout.NextLineOfEpoch();
            if (line is null)
            {
                return;
            }

            Header.Update(line);
        }
    }
}
