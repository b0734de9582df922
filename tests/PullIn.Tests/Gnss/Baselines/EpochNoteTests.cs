using System.Reflection;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The sentence of each reason.</summary>
public class EpochNoteTests
{
    private static readonly Satellite G05 = new(SatelliteSystem.Gps, 5);

    private static readonly Dictionary<Reason, string> Sentences = new()
    {
        [new Reason.NoBaseEpoch()] = "The base has no epoch at this time.",
        [new Reason.TooFewSatellites(Usable: 3, WithoutOrbit: 0)] = "Only 3 satellites are usable at both receivers.",
        [new Reason.TooFewSatellites(Usable: 2, WithoutOrbit: 7)] =
            "Only 2 satellites are usable at both receivers; 7 have no healthy orbit for this time.",
        [new Reason.CodeDoesNotConverge()] = "The code position does not converge.",
        [new Reason.NoAmbiguities()] = "No two satellites have a phase at both receivers.",
        [new Reason.Unsolvable("An estimator's own words.")] = "An estimator's own words.",
        [new Reason.CodeOutlier(G05, Signal.L2)] = "G05 L2 code is an outlier.",
        [new Reason.FaultyPhase(G05)] = "G05 phase is left out.",
        [new Reason.LargeResiduals(TimesStatedNoise: 12.7)] = "The residuals are 13 times the stated noise.",
        [new Reason.PoorGeometry()] = "The satellites stand too close together for a precise position, even if fixed.",
        [new Reason.TooFewAmbiguities()] = "",
        [new Reason.TooMuchDoubt()] = "",
    };

    [Fact]
    public void Each_reason_has_its_sentence()
    {
        foreach (var (reason, sentence) in Sentences)
        {
            Assert.Equal(sentence, EpochNote.Of(reason));
        }
    }

    [Fact]
    public void No_kind_of_reason_goes_untested()
    {
        var kinds = typeof(Reason).GetNestedTypes(BindingFlags.NonPublic);
        var tested = Sentences.Keys.Select(reason => reason.GetType());

        Assert.Equal(kinds.ToHashSet(), tested.ToHashSet());
    }

    [Fact]
    public void Sentences_are_joined_in_order_and_a_silent_reason_leaves_no_gap()
    {
        Reason[] reasons =
        [
            new Reason.CodeOutlier(G05, Signal.L1),
            new Reason.TooMuchDoubt(),
            new Reason.FaultyPhase(G05),
        ];

        Assert.Equal("G05 L1 code is an outlier. G05 phase is left out.", EpochNote.Of(reasons));
    }
}
