using System.Diagnostics;
using static System.FormattableString;

namespace PullIn.Gnss;

/// <summary>Puts reasons into the sentences of <see cref="BaselineEpoch.Note"/>.</summary>
internal static class EpochNote
{
    /// <summary>The sentences of these reasons, in their order. It is empty if there is nothing to say.</summary>
    public static string Of(params IEnumerable<Reason> reasons)
    {
        var sentences = reasons.Select(SentenceFor).Where(sentence => sentence is not null);
        return string.Join(' ', sentences);
    }

    private static string? SentenceFor(Reason reason) =>
        reason switch
        {
            Reason.NoBaseEpoch => "The base has no epoch at this time.",
            Reason.TooFewSatellites few => SentenceFor(few),
            Reason.CodeDoesNotConverge => "The code position does not converge.",
            Reason.NoAmbiguities => "No two satellites have a phase at both receivers.",
            Reason.Unsolvable(var refusal) => refusal,

            Reason.CodeOutlier(var satellite, var signal) => $"{satellite} {signal} code is an outlier.",
            Reason.FaultyPhase(var satellite) => $"{satellite} phase is left out.",

            Reason.LargeResiduals(var times) => Invariant($"The residuals are {times:F0} times the stated noise."),
            Reason.PoorGeometry => "The satellites stand too close together for a precise position, even if fixed.",

            // These are the ordinary reasons to stay float. An epoch's doubt and its integers show them already.
            Reason.TooMuchDoubt or Reason.TooFewAmbiguities => null,

            _ => throw new UnreachableException($"{reason} has no sentence."),
        };

    private static string SentenceFor(Reason.TooFewSatellites few)
    {
        var shortage = $"Only {few.Usable} satellites are usable at both receivers";
        if (few.WithoutOrbit == 0)
        {
            return $"{shortage}.";
        }

        return $"{shortage}; {few.WithoutOrbit} have no healthy orbit for this time.";
    }
}
