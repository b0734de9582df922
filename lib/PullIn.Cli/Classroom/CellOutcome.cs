using System.Text.Json.Serialization;

namespace PullIn.Cli;

/// <summary>
/// How a cell ended in grading. A <see cref="Worker"/> sends one as its reply. If the worker dies or must be stopped,
/// the grader makes one itself.
/// </summary>
/// <param name="Failure">Why the cell failed, or null if it did not.</param>
/// <param name="Output">The beginning of what it printed.</param>
internal sealed record CellOutcome(CellFailure? Failure, string Output)
{
    /// <summary>For a student's cell, the names that it declares for later cells.</summary>
    public string[] Declared { get; init; } = [];

    /// <summary>For a student's cell, every name in it.</summary>
    public string[] Mentioned { get; init; } = [];

    /// <summary>For a student's cell, what it takes from PullIn. See <see cref="Cli.LibraryUses"/>.</summary>
    public string[] LibraryUses { get; init; } = [];

    /// <summary>Whether the failure costs the process, and with it all that earlier cells declared.</summary>
    [JsonIgnore]
    public bool IsFatal =>
        Failure?.Cause switch
        {
            FailureCause.OutOfMemory or FailureCause.OutOfTime or FailureCause.TooMuchOutput => true,
            FailureCause.ProcessEnded => true,
            _ => false,
        };

    /// <summary>The outcome of a cell of which only its failure is known.</summary>
    public static CellOutcome Failed(FailureCause cause, string message) =>
        new(new CellFailure(cause, message), Output: "");

    /// <summary>The outcome of a cell that passed the limit on memory, whichever process noticed it.</summary>
    public static CellOutcome OutOfMemory() => Failed(FailureCause.OutOfMemory, "It ran out of memory.");
}
