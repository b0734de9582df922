using System.Text.Json;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// The epoch that <c>--epoch</c> names for <c>--solution</c>. It is picked out as the solved epochs pass, and then
/// written as a file for <c>pullin resolve</c>.
/// </summary>
internal sealed class ChosenEpoch
{
    // A receiver's time tags can be some milliseconds off the round time that a user types.
    private const double ToleranceInSeconds = 0.01;

    private readonly string? typed;

    // The epoch is asked for either by its number or by its time, and the other is null.
    private readonly int? wantedNumber;
    private readonly DateTime? wantedTime;

    private BaselineEpoch? found;

    /// <summary>Reads the value of <c>--epoch</c>: a number from 1, a time, or null for the first epoch.</summary>
    /// <exception cref="InvalidInputException">It is neither a number nor a time.</exception>
    public ChosenEpoch(string? typed)
    {
        this.typed = typed;
        if (typed is null)
        {
            wantedNumber = 1;
        }
        else if (int.TryParse(typed, out var number))
        {
            wantedNumber = number;
        }
        else
        {
            wantedTime = Settings.Time.Parse(typed);
        }
    }

    /// <summary>Keeps an epoch if it is the first to match. Its number counts from 1.</summary>
    public void Offer(BaselineEpoch epoch, int number)
    {
        if (found is null && Matches(number, epoch.Time))
        {
            found = epoch;
        }
    }

    /// <summary>The float solution of the epoch that was kept, with its time, status, labels and integers.</summary>
    /// <exception cref="InvalidInputException">No epoch matched, or it has no float solution.</exception>
    public byte[] SolutionJson()
    {
        if (found is null)
        {
            throw new InvalidInputException($"The rover has no epoch '{typed}'.");
        }

        if (found.Solution is null)
        {
            throw new InvalidInputException($"That epoch has no float solution. {found.Note}");
        }

        return FloatSolutionJson.Write(found.Solution, json => Describe(json, found));
    }

    private bool Matches(int number, DateTime time)
    {
        if (wantedTime is { } wanted)
        {
            return Math.Abs((time - wanted).TotalSeconds) < ToleranceInSeconds;
        }

        return number == wantedNumber;
    }

    private static void Describe(Utf8JsonWriter json, BaselineEpoch epoch)
    {
        json.Member("time", GpsTime.Text(epoch.Time));
        json.Member("status", EpochFields.Status(epoch.Status));
        json.Member("labels", epoch.DoubleDifferences.Select(Label));
        json.Member("integers", epoch.Integers);
    }

    /// <summary>
    /// The name of an ambiguity, such as "L1 G05-G12": its signal, its satellite and the reference satellite.
    /// </summary>
    private static string Label(DoubleDifference difference) =>
        $"{difference.Signal} {difference.Satellite}-{difference.Reference}";
}
