namespace PullIn.Formats;

/// <summary>The one place that opens a user's file, so that every refusal names it.</summary>
internal static class InputFile
{
    /// <summary>The limit on a file that is read whole, and on what it unpacks to.</summary>
    public const int MostMegabytes = 256;

    /// <summary>The same limit, in bytes.</summary>
    public const int MostBytes = MostMegabytes * 1024 * 1024;

    private const int BytesPerRead = 64 * 1024;

    /// <summary>Parses a text file of any usual encoding. A refusal gets the path in front of its message.</summary>
    public static T Read<T>(string path, Func<string, T> parse) =>
        ReadBytes(path, bytes => parse(TextDecoding.Decode(bytes).Text));

    /// <summary>Parses all the bytes of a file. A refusal gets the path in front of its message.</summary>
    public static T ReadBytes<T>(string path, Func<byte[], T> parse)
    {
        using var stream = Open(path);
        return WithPathInRefusal(path, () => parse(AllBytes(stream)));
    }

    /// <summary>Runs a step of reading, and puts the path in front of the message if the step refuses.</summary>
    public static T WithPathInRefusal<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>All of a stream whose length may be unknown, such as a pipe or compressed data.</summary>
    /// <exception cref="InvalidInputException">The stream goes on past the most bytes allowed.</exception>
    public static byte[] ToEnd(Stream stream, long mostBytes = MostBytes)
    {
        var all = new MemoryStream();
        var piece = new byte[BytesPerRead];
        while (true)
        {
            var count = stream.Read(piece);
            if (count == 0)
            {
                return all.ToArray();
            }

            if (all.Length + count > mostBytes)
            {
                throw new FileFault.TooManyBytes().Refusal();
            }

            all.Write(piece, 0, count);
        }
    }

    /// <summary>Opens a file to read, even one that a logger or a spreadsheet still has open.</summary>
    /// <exception cref="InvalidInputException">The file cannot be opened.</exception>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw WhyNotOpened(path, error).Refusal(error);
        }
    }

    private static byte[] AllBytes(FileStream stream)
    {
        // A file whose length is known can be refused before any of it is read.
        if (stream.CanSeek && stream.Length > MostBytes)
        {
            throw new FileFault.TooManyBytes().Refusal();
        }

        return ToEnd(stream);
    }

    private static InputFault WhyNotOpened(string path, Exception error)
    {
        if (Directory.Exists(path))
        {
            return new FileFault.IsFolder(path);
        }

        return File.Exists(path) ? new FileFault.CannotOpen(path, error.Message) : new FileFault.NoSuchFile(path);
    }
}
