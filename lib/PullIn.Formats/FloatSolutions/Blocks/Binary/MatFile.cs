using System.IO.Compression;

namespace PullIn.Formats;

/// <summary>
/// Reads MATLAB's level 5 format, that of <c>save -v6</c> and <c>-v7</c>. After a header, the file has one element
/// for each variable: a matrix, or a compressed element with a matrix inside it.
/// </summary>
internal static class MatFile
{
    // The header is mostly free text. It ends with the letters MI written as one number, which shows the byte order.
    private const int HeaderSize = 128;
    private const int ByteOrderOffset = 126;

    // Even an empty variable takes time and memory to read, so their number is limited as well as their size.
    private const int MostVariables = 10_000;

    /// <summary>The named variables. One that is no real vector or matrix comes back with its flaw.</summary>
    /// <exception cref="InvalidInputException">The file is of another version, damaged, or too large.</exception>
    /// <exception cref="InvalidDataException">A compressed variable cannot be unpacked.</exception>
    public static List<NumberArray> Arrays(byte[] bytes)
    {
        var isBigEndian = HeaderSaysBigEndian(bytes);
        var elements = new MatElementReader(bytes.AsMemory(HeaderSize), isBigEndian);

        // A small file can unpack to a huge one, or hold huge sparse matrices. Both count against the one limit.
        long bytesLeft = InputFile.MostBytes;
        var arrays = new List<NumberArray>();
        for (var variableNumber = 1; elements.HasMore; variableNumber++)
        {
            if (variableNumber > MostVariables)
            {
                throw new FileFault.TooManyVariables(MostVariables).Refusal();
            }

            var element = elements.Next();
            if (element.Type == MatElementType.Compressed)
            {
                var unpacked = Unpack(element, bytesLeft);
                bytesLeft -= unpacked.Length;
                element = new MatElementReader(unpacked, isBigEndian).Next();
            }

            // MATLAB keeps data of its own in a variable without a name.
            var variable = MatVariable.Read(element, isBigEndian);
            if (variable is null || variable.Name == "")
            {
                continue;
            }

            arrays.Add(variable);
            bytesLeft -= (long)variable.Count * sizeof(double);
            if (bytesLeft < 0)
            {
                throw new FileFault.TooManyBytes().Refusal();
            }
        }

        return arrays;
    }

    /// <summary>Checks that the header is one of level 5, and tells the byte order of all that follows it.</summary>
    private static bool HeaderSaysBigEndian(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("MATLAB 7.3"u8))
        {
            throw new FileFault.MatVersion73().Refusal();
        }

        if (bytes.Length < HeaderSize)
        {
            throw new FileFault.Damaged().Refusal();
        }

        return bytes[ByteOrderOffset..HeaderSize] switch
        {
            [(byte)'M', (byte)'I'] => true,
            [(byte)'I', (byte)'M'] => false,
            _ => throw new FileFault.Damaged().Refusal(),
        };
    }

    private static byte[] Unpack(MatElement compressed, long mostBytes)
    {
        using var stream = new ZLibStream(new MemoryStream(compressed.Data.ToArray()), CompressionMode.Decompress);
        return InputFile.ToEnd(stream, mostBytes);
    }
}
