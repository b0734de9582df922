namespace PullIn.Formats;

/// <summary>What stands between an opening bracket of pasted code and the bracket that closes it.</summary>
/// <param name="Rows">The rows of numbers. Each has at least one.</param>
/// <param name="HasMarkedRows">
/// Whether semicolons or inner brackets mark the rows, rather than line breaks alone.
/// </param>
/// <param name="End">The position in the code just after the closing bracket.</param>
internal sealed record BracketContent(double[][] Rows, bool HasMarkedRows, int End);
