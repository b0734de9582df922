namespace PullIn.Formats;

/// <summary>A line of a table, whole and in fields.</summary>
/// <param name="Number">Its number in the file, from 1.</param>
/// <param name="Text">The line without its comment.</param>
/// <param name="Fields">Its fields, without their quotes and surrounding spaces. Some may be empty.</param>
internal sealed record SplitLine(int Number, string Text, string[] Fields);
