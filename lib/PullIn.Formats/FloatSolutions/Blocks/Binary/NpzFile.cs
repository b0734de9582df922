using System.IO.Compression;

namespace PullIn.Formats;

/// <summary>Reads NumPy's .npz: a zip archive with one .npy file for each array, named after it.</summary>
internal static class NpzFile
{
    private const string ArrayExtension = ".npy";

    // Even an empty array takes time and memory to unpack, so their number is limited as well as their size.
    private const int MostArrays = 1000;

    /// <summary>The arrays of an archive. Files of other kinds in it are passed over.</summary>
    /// <exception cref="InvalidInputException">It has no arrays, too many, too large ones or a damaged one.</exception>
    /// <exception cref="InvalidDataException">The archive cannot be unpacked.</exception>
    public static List<NumberArray> Arrays(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        var entries = archive.Entries.Where(IsArray).ToArray();
        RequireWithinLimits(entries);

        // The lengths that an archive declares may be false, so the limit is also kept while unpacking.
        long bytesLeft = InputFile.MostBytes;
        var arrays = new List<NumberArray>();
        foreach (var entry in entries)
        {
            using var stream = entry.Open();
            var content = InputFile.ToEnd(stream, bytesLeft);
            bytesLeft -= content.Length;

            var name = entry.Name[..^ArrayExtension.Length];
            arrays.Add(NpyFile.Read(content, name));
        }

        return arrays;
    }

    private static bool IsArray(ZipArchiveEntry entry) => entry.Name.EndsWith(ArrayExtension, StringComparison.Ordinal);

    private static void RequireWithinLimits(ZipArchiveEntry[] entries)
    {
        if (entries.Length == 0)
        {
            throw new FileFault.NoArrayInArchive().Refusal();
        }

        if (entries.Length > MostArrays)
        {
            throw new FileFault.TooManyArraysInArchive(MostArrays).Refusal();
        }

        // A sum of doubles cannot overflow, whatever lengths a damaged archive declares.
        var declaredBytes = entries.Sum(entry => (double)entry.Length);
        if (declaredBytes > InputFile.MostBytes)
        {
            throw new FileFault.TooManyBytes().Refusal();
        }
    }
}
