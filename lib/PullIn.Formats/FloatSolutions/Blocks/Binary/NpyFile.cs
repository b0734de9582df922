using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>
/// Reads NumPy's .npy: a signature, a version, the length of a header, the header, and then the numbers. The header is
/// a Python dictionary such as <c>{'descr': '&lt;f8', 'fortran_order': False, 'shape': (3, 4)}</c>.
/// Pickled objects are never loaded.
/// </summary>
internal static partial class NpyFile
{
    private const int VersionOffset = 6;
    private const int NewestVersion = 3;

    // The header's length has two bytes in version 1 and four after that. A header of plain numbers needs only two.
    private const int HeaderLengthOffset = 8;
    private const int HeaderOffsetInVersion1 = 10;
    private const int HeaderOffsetInLaterVersions = 12;

    // No array has this size, so one that cannot be read makes the shape unusable.
    private const long UnreadableSize = -1;

    // The whole signature is the byte 0x93 and the letters NUMPY.
    private static ReadOnlySpan<byte> StartOfSignature => [0x93, (byte)'N'];

    /// <summary>The array of a file. One that is no real vector or matrix comes back with its flaw.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="name">The name of the array, which the file itself does not hold.</param>
    /// <exception cref="InvalidInputException">The file is cut short or damaged.</exception>
    public static NumberArray Read(byte[] bytes, string name)
    {
        var headerRange = FindHeader(bytes);
        var header = Encoding.Latin1.GetString(bytes.AsSpan(headerRange));
        var description = RealNumberDescription().Match(header);
        if (!description.Success)
        {
            return NumberArray.Unreadable(name, new ArrayFlaw.NotRealNumbers(header));
        }

        var sizes = DeclaredSizes(header);
        var shape = MatrixShape.Of(sizes);
        if (shape is null)
        {
            return NumberArray.Unreadable(name, new ArrayFlaw.UnusableShape(sizes));
        }

        var type = NumberType(description);
        var isBigEndian = description.Groups["order"].Value == ">";
        var numbers = new BinaryNumbers(bytes.AsMemory(headerRange.End), type, isBigEndian);
        if (numbers.Count < shape.Count)
        {
            throw new FileFault.Damaged().Refusal();
        }

        // The only truth value in such a header is that of 'fortran_order', which means column after column.
        var isByColumns = header.Contains("True", StringComparison.Ordinal);
        var rows = shape.ToRows(numbers.At, isByColumns);
        return new NumberArray(name, rows) { IsSinglePrecision = type.IsSinglePrecision };
    }

    /// <summary>Where in the file the header stands. The numbers follow it directly.</summary>
    private static Range FindHeader(ReadOnlySpan<byte> bytes)
    {
        var isNpy = bytes.Length >= HeaderOffsetInLaterVersions && bytes.StartsWith(StartOfSignature);
        if (!isNpy || bytes[VersionOffset] is < 1 or > NewestVersion)
        {
            throw new FileFault.Damaged().Refusal();
        }

        var start = bytes[VersionOffset] == 1 ? HeaderOffsetInVersion1 : HeaderOffsetInLaterVersions;
        var end = start + BinaryPrimitives.ReadUInt16LittleEndian(bytes[HeaderLengthOffset..]);
        if (end > bytes.Length)
        {
            throw new FileFault.Damaged().Refusal();
        }

        return start..end;
    }

    private static long[] DeclaredSizes(string header)
    {
        var shape = ShapeTuple().Match(header);
        if (!shape.Success)
        {
            throw new FileFault.Damaged().Refusal();
        }

        const StringSplitOptions Bare = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var sizes = shape.Groups["sizes"].Value.Split(',', Bare);
        return Array.ConvertAll(sizes, ParseSize);
    }

    // Python 2 wrote a long integer as 3L.
    private static long ParseSize(string text) =>
        long.TryParse(text.TrimEnd('L'), CultureInfo.InvariantCulture, out var size) ? size : UnreadableSize;

    /// <summary>The type of a code such as "f8": a letter for the kind, and a digit for the size in bytes.</summary>
    private static BinaryNumberType NumberType(Match description)
    {
        var code = description.Groups["code"].Value;
        var size = code[1] - '0';
        return code[0] switch
        {
            'i' => BinaryNumberType.Signed(size),
            'u' => BinaryNumberType.Unsigned(size),
            _ => BinaryNumberType.FloatingPoint(size),
        };
    }

    /// <summary>
    /// The byte order and type code of plain real numbers: <c>'descr': '&lt;f8'</c>. The order <c>&gt;</c> is
    /// big-endian, and the others are read as little-endian.
    /// </summary>
    [GeneratedRegex(@"'descr':\s*'(?<order>[<>|=])(?<code>f[48]|[iu][1248])'")]
    private static partial Regex RealNumberDescription();

    /// <summary>The size of each dimension: <c>'shape': (3, 4)</c>.</summary>
    [GeneratedRegex(@"'shape':\s*\((?<sizes>[^()]*)\)")]
    private static partial Regex ShapeTuple();
}
