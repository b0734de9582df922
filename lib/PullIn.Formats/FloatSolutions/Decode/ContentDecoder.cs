using System.IO.Compression;

namespace PullIn.Formats;

/// <summary>The first stage of reading a float solution. It tells from its first bytes what a file holds.</summary>
internal static class ContentDecoder
{
    // These words follow "This is not" in the refusal of any other binary file.
    private const string ExpectedKinds = "a text file, nor .npy, .npz or a .mat file of level 5";

    // A gzip file ends with a checksum and then the length of its content, of four bytes each.
    private const int GzipTrailerSize = 8;

    // A signature is the first bytes of every file of a kind. Only as many are compared as tell the kinds apart.
    private static ReadOnlySpan<byte> GzipSignature => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> NpySignature => [0x93, (byte)'N', (byte)'U'];

    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3];

    private static ReadOnlySpan<byte> EmptyZipSignature => [(byte)'P', (byte)'K', 5];

    /// <summary>The content of a file, which may be gzipped.</summary>
    /// <exception cref="InvalidInputException">The file is of no known kind, cut short, or too large.</exception>
    /// <exception cref="InvalidDataException">The file is gzipped, and cannot be unpacked.</exception>
    public static FileContent Decode(byte[] file)
    {
        var bytes = file.AsSpan().StartsWith(GzipSignature) ? Gunzip(file) : file;
        if (IsMat(bytes))
        {
            return new FileContent.Mat(bytes);
        }

        if (bytes.AsSpan().StartsWith(NpySignature))
        {
            return new FileContent.Npy(bytes);
        }

        if (IsZip(bytes))
        {
            return new FileContent.Npz(bytes);
        }

        return new FileContent.PlainText(TextDecoding.Decode(bytes, ExpectedKinds).Text);
    }

    // A .mat file begins with the word MATLAB. So may a table's title, but such a text has no zero byte.
    private static bool IsMat(ReadOnlySpan<byte> bytes) => bytes.StartsWith("MATLAB "u8) && bytes.Contains((byte)0);

    private static bool IsZip(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(EmptyZipSignature);

    private static byte[] Gunzip(byte[] packed)
    {
        using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        var unpacked = InputFile.ToEnd(stream);

        // The stream ends without complaint where a file was cut short. Only the length shows it.
        var hasTrailer = packed.Length > GzipTrailerSize;
        var declaredLength = hasTrailer ? BitConverter.ToUInt32(packed, packed.Length - sizeof(uint)) : 0;
        if (unpacked.Length != declaredLength)
        {
            throw new FileFault.Damaged().Refusal();
        }

        return unpacked;
    }
}
