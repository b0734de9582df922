namespace PullIn.Formats;

/// <summary>What a file turns out to hold once it is unpacked: text, or one of the binary containers.</summary>
internal abstract record FileContent
{
    /// <summary>Text of any notation: JSON, a table or pasted code.</summary>
    public sealed record PlainText(string Text) : FileContent;

    /// <summary>The variables of a MATLAB workspace.</summary>
    public sealed record Mat(byte[] Bytes) : FileContent;

    /// <summary>One NumPy array.</summary>
    public sealed record Npy(byte[] Bytes) : FileContent;

    /// <summary>A zip archive, which should hold NumPy arrays.</summary>
    public sealed record Npz(byte[] Bytes) : FileContent;
}
