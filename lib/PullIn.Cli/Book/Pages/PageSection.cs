namespace PullIn.Cli;

/// <summary>A heading that can be linked to.</summary>
internal sealed record PageSection(string Id, string Title);
