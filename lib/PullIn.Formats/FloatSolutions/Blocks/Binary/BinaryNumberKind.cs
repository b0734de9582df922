namespace PullIn.Formats;

/// <summary>How the bytes of a number in a binary file are to be understood.</summary>
internal enum BinaryNumberKind
{
    SignedInteger,
    UnsignedInteger,
    FloatingPoint,
}
