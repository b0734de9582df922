namespace PullIn.Cli;

/// <summary>Why a cell did not run to its end.</summary>
/// <param name="Cause">The kind of failure, for code that must decide what to do next.</param>
/// <param name="Message">One line for the user.</param>
internal sealed record CellFailure(FailureCause Cause, string Message);
