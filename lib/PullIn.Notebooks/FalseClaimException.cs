namespace PullIn.Notebooks;

/// <summary>A claim in a notebook turned out false.</summary>
/// <param name="claim">The claim.</param>
public sealed class FalseClaimException(string claim) : Exception($"This claim is false: {claim}");
