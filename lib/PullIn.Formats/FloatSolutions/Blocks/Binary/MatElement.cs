namespace PullIn.Formats;

/// <summary>The unit that a .mat file is made of: some bytes, with a tag that says what they are.</summary>
internal sealed record MatElement(MatElementType Type, ReadOnlyMemory<byte> Data);
