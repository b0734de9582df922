namespace PullIn.Formats;

/// <summary>A machine type of the numbers in a binary file.</summary>
/// <param name="Kind">Whether they are integers, with or without a sign, or floating-point numbers.</param>
/// <param name="Size">The bytes of one number: 1, 2, 4 or 8 for integers, and 4 or 8 otherwise.</param>
internal readonly record struct BinaryNumberType(BinaryNumberKind Kind, int Size)
{
    /// <summary>Whether this is the floating-point type of 32 bits.</summary>
    public bool IsSinglePrecision => Kind == BinaryNumberKind.FloatingPoint && Size == sizeof(float);

    public static BinaryNumberType Signed(int size) => new(BinaryNumberKind.SignedInteger, size);

    public static BinaryNumberType Unsigned(int size) => new(BinaryNumberKind.UnsignedInteger, size);

    public static BinaryNumberType FloatingPoint(int size) => new(BinaryNumberKind.FloatingPoint, size);
}
