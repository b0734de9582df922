using System.Buffers.Binary;
using System.Numerics;

namespace PullIn.Formats;

/// <summary>
/// Bytes seen as numbers of one machine type, one after another. Each is converted when it is asked for.
/// </summary>
/// <param name="data">The bytes. Any that are left over after the last whole number are ignored.</param>
/// <param name="type">The type of every number.</param>
/// <param name="isBigEndian">Whether the most significant byte of a number comes first.</param>
internal sealed class BinaryNumbers(ReadOnlyMemory<byte> data, BinaryNumberType type, bool isBigEndian)
{
    /// <summary>How many whole numbers the bytes hold.</summary>
    public int Count => data.Length / type.Size;

    /// <summary>The number at an index, counting from 0.</summary>
    public double At(int index)
    {
        var bytes = data.Span.Slice(index * type.Size, type.Size);
        if (type.Kind != BinaryNumberKind.FloatingPoint)
        {
            // A BigInteger reads an integer of any size, with or without a sign, in either byte order.
            var isUnsigned = type.Kind == BinaryNumberKind.UnsignedInteger;
            return (double)new BigInteger(bytes, isUnsigned, isBigEndian);
        }

        return type.IsSinglePrecision ? ReadSingle(bytes) : ReadDouble(bytes);
    }

    private float ReadSingle(ReadOnlySpan<byte> bytes) =>
        isBigEndian ? BinaryPrimitives.ReadSingleBigEndian(bytes) : BinaryPrimitives.ReadSingleLittleEndian(bytes);

    private double ReadDouble(ReadOnlySpan<byte> bytes) =>
        isBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes) : BinaryPrimitives.ReadDoubleLittleEndian(bytes);
}
