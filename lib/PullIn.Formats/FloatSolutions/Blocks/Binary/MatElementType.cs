namespace PullIn.Formats;

/// <summary>
/// What an element of a .mat file holds, by the code in its tag. Codes that are not read have no name.
/// </summary>
internal enum MatElementType
{
    Int8 = 1,
    UInt8 = 2,
    Int16 = 3,
    UInt16 = 4,
    Int32 = 5,
    UInt32 = 6,
    Single = 7,
    Double = 9,
    Int64 = 12,
    UInt64 = 13,

    /// <summary>A variable of any class. Its data are further elements.</summary>
    Matrix = 14,

    /// <summary>Another element, compressed with zlib.</summary>
    Compressed = 15,
}
