namespace PullIn.Formats;

/// <summary>
/// Reads the elements of a .mat file, or of one variable in it, one after another. An element begins with a tag of
/// two 32-bit words, its type and its length, and its data follow. A small element packs both into the first word,
/// and has its data in the second.
/// </summary>
internal sealed class MatElementReader(ReadOnlyMemory<byte> bytes, bool isBigEndian)
{
    private const int WordSize = sizeof(uint);
    private const int TagSize = 2 * WordSize;

    // The first word of a small element has the length in its upper half and the type in its lower half.
    private const int BitsInHalfWord = 16;
    private const int LowerHalfWord = 0xFFFF;

    // The data of an element are padded to a multiple of this many bytes, unless they are compressed.
    private const int Alignment = 8;

    private ReadOnlyMemory<byte> unread = bytes;

    /// <summary>Whether any bytes are left.</summary>
    public bool HasMore => unread.Length > 0;

    /// <summary>The next element.</summary>
    /// <exception cref="InvalidInputException">The element does not fit into the bytes that are left.</exception>
    public MatElement Next()
    {
        if (unread.Length < TagSize)
        {
            throw new FileFault.Damaged().Refusal();
        }

        var tag = new BinaryNumbers(unread, BinaryNumberType.Unsigned(WordSize), isBigEndian);
        var firstWord = (long)tag.At(0);
        var type = (MatElementType)(firstWord & LowerHalfWord);
        var smallLength = firstWord >> BitsInHalfWord;

        return smallLength > 0 ? TakeSmall(type, smallLength) : TakeRegular(type, length: (long)tag.At(1));
    }

    /// <summary>The next element, which must hold numbers.</summary>
    /// <exception cref="InvalidInputException">It holds something else, or does not fit.</exception>
    public BinaryNumbers NextNumbers()
    {
        var element = Next();
        return new BinaryNumbers(element.Data, NumberType(element.Type), isBigEndian);
    }

    private static BinaryNumberType NumberType(MatElementType type) =>
        type switch
        {
            MatElementType.Int8 => BinaryNumberType.Signed(sizeof(sbyte)),
            MatElementType.UInt8 => BinaryNumberType.Unsigned(sizeof(byte)),
            MatElementType.Int16 => BinaryNumberType.Signed(sizeof(short)),
            MatElementType.UInt16 => BinaryNumberType.Unsigned(sizeof(ushort)),
            MatElementType.Int32 => BinaryNumberType.Signed(sizeof(int)),
            MatElementType.UInt32 => BinaryNumberType.Unsigned(sizeof(uint)),
            MatElementType.Int64 => BinaryNumberType.Signed(sizeof(long)),
            MatElementType.UInt64 => BinaryNumberType.Unsigned(sizeof(ulong)),
            MatElementType.Single => BinaryNumberType.FloatingPoint(sizeof(float)),
            MatElementType.Double => BinaryNumberType.FloatingPoint(sizeof(double)),
            _ => throw new FileFault.Damaged().Refusal(),
        };

    private MatElement TakeSmall(MatElementType type, long length)
    {
        if (length > WordSize)
        {
            throw new FileFault.Damaged().Refusal();
        }

        var data = unread.Slice(WordSize, (int)length);
        unread = unread[TagSize..];
        return new MatElement(type, data);
    }

    private MatElement TakeRegular(MatElementType type, long length)
    {
        var afterTag = unread[TagSize..];
        if (length > afterTag.Length)
        {
            throw new FileFault.Damaged().Refusal();
        }

        // The last element may lack its padding.
        var paddedLength = type == MatElementType.Compressed ? length : RoundedUpToAlignment(length);
        var bytesTaken = (int)Math.Min(paddedLength, afterTag.Length);
        unread = afterTag[bytesTaken..];
        return new MatElement(type, afterTag[..(int)length]);
    }

    private static long RoundedUpToAlignment(long length) => (length + Alignment - 1) / Alignment * Alignment;
}
