namespace PullIn.Formats;

/// <summary>Writes a file whole or not at all, so that an interrupted run leaves no half-written result.</summary>
internal static class AtomicFile
{
    /// <summary>Writes the content to the path, and creates the folders on the way if they are missing.</summary>
    /// <exception cref="IOException">The file cannot be written, or exists and may not be overwritten.</exception>
    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite = true)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Directory.CreateDirectory(folder);

        // A move is a single step only within one file system, so the temporary file lies beside its destination.
        var temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            File.WriteAllBytes(temporary, content);
            File.Move(temporary, path, overwrite);
        }
        finally
        {
            // After a successful move there is nothing left to delete, which is no error.
            File.Delete(temporary);
        }
    }
}
