namespace PullIn.Notebooks;

/// <summary>A point with its name written on one side of it.</summary>
internal sealed record NamedPoint(string Text, double[] At, Side Side);
