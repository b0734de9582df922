namespace PullIn.Formats;

/// <summary>One row of a CSV file.</summary>
/// <param name="Line">The number of its line in the file, from 1, for messages.</param>
/// <param name="Cells">Its cells, without their quotes and surrounding spaces.</param>
internal sealed record CsvRow(long Line, string[] Cells);
