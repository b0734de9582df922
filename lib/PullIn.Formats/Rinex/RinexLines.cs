using System.IO.Compression;
using System.Text;

namespace PullIn.Formats;

/// <summary>A RINEX file, plain or gzipped, one line at a time. Its warnings and refusals name the file.</summary>
internal sealed class RinexLines : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly string path;
    private readonly Action<string> warn;
    private readonly Stream stream;

    // The bytes from start to end have come from the stream, and have not yet been made into lines.
    private readonly byte[] buffer = new byte[BufferSize];
    private int start;
    private int end;
    private bool streamHasEnded;

    private string? peeked;

    /// <summary>Opens a file, and tells from its first bytes whether it is compressed.</summary>
    public RinexLines(string path, Action<string> warn)
    {
        this.path = path;
        this.warn = warn;
        stream = InputFile.Open(path);
        Refill();

        if (buffer.AsSpan().StartsWith(GzipMark))
        {
            // Start again, this time unpacking.
            stream.Position = 0;
            stream = new GZipStream(stream, CompressionMode.Decompress);
            end = 0;
            Refill();
        }

        if (IsCompressedOtherwise(buffer))
        {
            Dispose();
            throw Refusal("Of compressed files only gzip is read. Unpack it first; gunzip also unpacks .Z.");
        }

        if (buffer.AsSpan().StartsWith(ByteOrderMark))
        {
            start = ByteOrderMark.Length;
        }
    }

    /// <summary>The number of the last line that was taken or peeked at, counted from 1.</summary>
    public int Number { get; private set; }

    private static ReadOnlySpan<byte> GzipMark => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    // DOS ends a line with a carriage return before the line feed, and a file with control-Z.
    private static ReadOnlySpan<byte> DosEndings => "\r\u001A"u8;

    private Span<byte> Unread => buffer.AsSpan(start, end - start);

    /// <summary>Takes the next line. Null at the end of the file.</summary>
    public string? Next()
    {
        var line = Peek();
        peeked = null;
        return line;
    }

    /// <summary>The line that <see cref="Next"/> will take.</summary>
    public string? Peek() => peeked ??= ReadLine();

    /// <summary>Takes the lines up to the end of the header, and gives all but that last one.</summary>
    public IEnumerable<string> RestOfHeader()
    {
        while (Next() is { } line)
        {
            if (line.HasLabel(HeaderLabel.End))
            {
                yield break;
            }

            yield return line;
        }

        throw Refusal("It ends inside its header.");
    }

    /// <summary>Warns about the line with this number.</summary>
    public void Warn(int line, string message) => warn($"{path}, line {line}: {message}");

    /// <summary>Warns about the file as a whole.</summary>
    public void Note(string message) => warn($"{path}: {message}");

    /// <summary>The exception that refuses this file.</summary>
    public InvalidInputException Refusal(string cause) => new($"{path}: {cause}");

    public void Dispose() => stream.Dispose();

    /// <summary>Whether the first bytes are the mark of a kind of compression other than gzip.</summary>
    private static bool IsCompressedOtherwise(ReadOnlySpan<byte> beginning)
    {
        var isUnixCompress = beginning is [0x1F, 0x9D, ..];
        var isZip = beginning.StartsWith("PK"u8);
        var isBzip2 = beginning.StartsWith("BZh"u8);
        return isUnixCompress || isZip || isBzip2;
    }

    /// <summary>Makes the next unread bytes into a line, without its ending. Null if none are left.</summary>
    private string? ReadLine()
    {
        var length = FindLineFeed();
        if (length < 0)
        {
            if (start >= end)
            {
                return null;
            }

            // The last line need not have a line feed.
            length = end - start;
        }

        // Latin-1 makes one character of each byte, whatever the byte, so no text is invalid and a column is a byte.
        var line = Encoding.Latin1.GetString(Unread[..length].TrimEnd(DosEndings));
        start = Math.Min(end, start + length + 1);
        Number++;
        return line;
    }

    /// <summary>
    /// Reads on until the unread bytes hold a line feed, and says where. −1 if the stream ends first.
    /// </summary>
    private int FindLineFeed()
    {
        while (true)
        {
            var index = Unread.IndexOf((byte)'\n');
            if (index >= 0 || streamHasEnded)
            {
                return index;
            }

            if (Unread.Length == BufferSize)
            {
                throw Refusal($"Line {Number + 1} is longer than any in RINEX.");
            }

            Refill();
        }
    }

    /// <summary>Moves the unread bytes to the front of the buffer, and reads more behind them.</summary>
    private void Refill()
    {
        Unread.CopyTo(buffer);
        end -= start;
        start = 0;

        try
        {
            var count = stream.Read(buffer.AsSpan(end));
            end += count;
            streamHasEnded = count == 0;
        }
        catch (InvalidDataException)
        {
            streamHasEnded = true;
            Warn(Number, "The compressed data are damaged after this line, so the rest is lost.");
        }
    }
}
