namespace PullIn.Cli;

/// <summary>A group of pages in the contents, such as the chapters or the appendices.</summary>
internal sealed record BookPart(string Title, IReadOnlyList<BookPage> Pages);
