using System.Diagnostics;
using static PullIn.TroubleExplanation;

namespace PullIn;

/// <summary>Puts the <see cref="DiagnosisFacts"/> into sentences, which count ambiguities from 1.</summary>
internal static class DiagnosisWording
{
    /// <summary>More ambiguities than this are counted and not listed.</summary>
    private const int MostListed = 12;

    /// <summary>The ratio that many users demand of every fix, however strong the model.</summary>
    private const int CustomaryRatio = 3;

    /// <summary>The findings in the order in which they are read: the evidence first, the conclusion last.</summary>
    public static List<string> Findings(DiagnosisFacts facts)
    {
        List<string> findings = [Strength(facts), Fit(facts)];
        if (!facts.BestTwo.IsOptimal)
        {
            findings.Add("The search was cut short, so a better candidate may exist.");
        }

        if (facts.Separating.Count > 0)
        {
            findings.Add(RunnerUp(facts));
        }

        findings.Add(Conclusion(facts));
        return findings;
    }

    private static string Strength(DiagnosisFacts facts)
    {
        var strength = facts.IsStrong ? "strong" : "too weak";
        var qualifier = facts.FailureRate.Kind == ResultKind.UpperBound ? "at most" : "about";
        return Join(
            $"The model is {strength} for a failure rate of {facts.AllowedFailureRate:G3}: if the covariance is right,",
            $"the best candidate is wrong with a probability of {qualifier} {facts.FailureRate.Value:G2}.",
            $"ADOP is {facts.Covariance.Adop:G3} cycles."
        );
    }

    private static string Fit(DiagnosisFacts facts)
    {
        var verdict = facts.Fit.Fits
            ? "That fits the covariance."
            : "That is too far to be chance, so the failure rate above does not hold.";
        return Join(
            $"The best candidate's squared distance is {facts.Fit.SquaredNorm:G4},",
            $"where about {facts.Covariance.Dimension} is expected. {verdict}"
        );
    }

    private static string RunnerUp(DiagnosisFacts facts)
    {
        var n = facts.Covariance.Dimension;
        var differsInAll = n > 1 && facts.Separating.Count == n;
        var separating = differsInAll ? "every ambiguity" : Named(facts.Separating);
        return Join($"The second best has a ratio of {facts.BestTwo.Ratio:G3}, and differs in {separating}.");
    }

    private static string Conclusion(DiagnosisFacts facts) =>
        facts.Explanation switch
        {
            None => DescribeSoundFix(facts.BestTwo.Ratio),
            WeakModel weak => DescribeWeakModel(weak.FixableCount, facts.Covariance.Dimension),
            WeakAmbiguities weak => DescribeWeakAmbiguities(weak.Rest),
            BiasedAmbiguities biased => DescribeBiasedAmbiguities(biased.Rest),
            CommonOffset => DescribeCommonOffset(),
            OptimisticCovariance optimistic => DescribeOptimism(optimistic.SigmaFactor, optimistic.FailureBound),
            NotInteger notInteger => DescribeNonIntegers(notInteger.SigmaFactor),
            _ => throw new UnreachableException(),
        };

    private static string DescribeSoundFix(double ratio) =>
        ratio < CustomaryRatio
            ? $"Nothing speaks against this fix, although a fixed ratio threshold of {CustomaryRatio} would refuse it."
            : "Nothing speaks against this fix.";

    private static string DescribeWeakModel(int fixableCount, int dimension)
    {
        var meanwhile = "Until then, use the float or the BIE solution.";
        if (fixableCount > 0)
        {
            meanwhile = Join($"Partial fixing can fix {fixableCount} of {dimension} integer combinations now.");
        }

        return Join(
            $"No few ambiguities are to blame, and in so weak a model a low ratio is normal.",
            $"Add epochs, satellites or signals. {meanwhile}"
        );
    }

    private static string DescribeWeakAmbiguities(SubsetFit rest) =>
        Join(
            $"Leave out {Named(rest.LeftOut)}:",
            $"the rest then fail with a probability of at most {rest.FailureBound:G2}.",
            $"Suspect a satellite that has just risen, or one that has slipped."
        );

    private static string DescribeBiasedAmbiguities(SubsetFit rest) =>
        Join(
            $"Leave out {Named(rest.LeftOut)}: the rest then fit, at {rest.SquaredNorm:G4},",
            $"and fail with a probability of at most {rest.FailureBound:G2}.",
            $"Suspect multipath, a half-cycle slip or the atmosphere on what was left out."
        );

    private static string DescribeCommonOffset() =>
        "The differences between the ambiguities do fit, so they all share one offset from the integers. "
        + "Suspect the reference satellite, or a receiver bias that did not cancel.";

    private static string DescribeOptimism(double sigmaFactor, double failureBound) =>
        Join(
            $"The ambiguities are still far nearer to integers than chance would put them,",
            $"so the covariance is too optimistic.",
            $"Multiply its standard deviations by about {sigmaFactor:G2};",
            $"the failure rate is then at most {failureBound:G2}."
        );

    private static string DescribeNonIntegers(double sigmaFactor) =>
        Join(
            $"Arbitrary numbers would come about as near to some integer vector,",
            $"so these are probably not integer at all:",
            $"an ionosphere-free combination, metres instead of cycles, or undifferenced biases.",
            $"If they are integer, their standard deviations are at least {sigmaFactor:G2} times too small,",
            $"and too large to fix."
        );

    /// <summary>For indices from 0, a phrase such as "ambiguity 3", "ambiguities 3, 7" or "15 ambiguities".</summary>
    private static string Named(IReadOnlyList<int> indices)
    {
        if (indices.Count > MostListed)
        {
            return $"{indices.Count} ambiguities";
        }

        var noun = indices.Count == 1 ? "ambiguity" : "ambiguities";
        var numbers = string.Join(", ", indices.Select(index => index + 1));
        return $"{noun} {numbers}";
    }

    /// <summary>Joins the parts of a finding with spaces. Its numbers read the same in every culture.</summary>
    private static string Join(params FormattableString[] parts) =>
        string.Join(' ', parts.Select(FormattableString.Invariant));
}
