namespace PullIn.Formats;

/// <summary>A line of a text without its comment, and its number in the file, from 1.</summary>
internal readonly record struct TextLine(int Number, string Text);
