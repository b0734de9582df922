namespace PullIn.Gnss;

/// <summary>The best integers of an epoch, and the evidence for them. Whether to use them is still open.</summary>
/// <param name="Floats">The float solution that they fix.</param>
/// <param name="Integers">The best and the second-best integer vector.</param>
/// <param name="Baseline">The baseline, if the best integers are right.</param>
/// <param name="Doubt">The share of the weight that other integers than the best have, from 0 to 1.</param>
/// <param name="Misfit">The weighted sum of the squared residuals with the best integers.</param>
/// <param name="NoiseLevel">
/// The variance of those residuals, over that stated. It is about 1 if the integers and the stated noise are right.
/// </param>
internal sealed record EpochFix(
    EpochFloats Floats,
    IntegerSolution Integers,
    Estimate Baseline,
    double Doubt,
    double Misfit,
    double NoiseLevel
);
