namespace PullIn.Formats;

/// <summary>The rows of a table from one line such as "Q =" to the next, titles and headings included.</summary>
/// <param name="Name">The name on that line. It is empty for the rows that come before any name.</param>
/// <param name="Rows">The rows, in the order of the file.</param>
internal sealed record TableBlock(string Name, List<TableRow> Rows);
