namespace PullIn.Cli;

/// <summary>What came of running one cell on the kernel.</summary>
/// <param name="Outputs">All that the cell showed, in order. If it failed, the last output is the error.</param>
/// <param name="Failure">Why the cell failed, or null if it did not.</param>
internal sealed record CellRun(IReadOnlyList<Output> Outputs, CellFailure? Failure);
