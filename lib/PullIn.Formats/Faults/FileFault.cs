namespace PullIn.Formats;

/// <summary>Why a file cannot be opened, unpacked or decoded.</summary>
internal static class FileFault
{
    /// <summary>Nothing exists at the path.</summary>
    public sealed record NoSuchFile(string Path) : InputFault
    {
        public override string Message => $"{Path}: There is no such file.";
    }

    /// <summary>The path names a folder.</summary>
    public sealed record IsFolder(string Path) : InputFault
    {
        public override string Message => $"{Path}: This is a folder, not a file.";
    }

    /// <summary>The file exists, but the operating system does not open it, for the reason that it gives.</summary>
    public sealed record CannotOpen(string Path, string SystemReason) : InputFault
    {
        public override string Message => $"{Path}: {SystemReason}";
    }

    /// <summary>The file, or what it unpacks to, is over the limit.</summary>
    public sealed record TooManyBytes : InputFault
    {
        public override string Message =>
            $"It holds, or unpacks to, more than {InputFile.MostMegabytes} MB, which is the limit.";
    }

    /// <summary>A length, offset or code in a binary file does not agree with the rest of the file.</summary>
    public sealed record Damaged : InputFault
    {
        public override string Message => "It is cut short or damaged.";
    }

    /// <summary>A gzip, zip or zlib stream cannot be unpacked.</summary>
    public sealed record DamagedCompression : InputFault
    {
        public override string Message => "Its compressed data are cut short or damaged.";
    }

    /// <summary>Text was expected, but the file is a zip archive or an old Excel workbook.</summary>
    public sealed record WorkbookOrArchive : InputFault
    {
        public override string Message => "This is a workbook or an archive, not text. Save it as CSV.";
    }

    /// <summary>The file is binary, and of none of the expected kinds.</summary>
    public sealed record NotText(string Expected) : InputFault
    {
        public override string Message => $"This is not {Expected}.";
    }

    /// <summary>A .mat file is of version 7.3, a different format under the same name.</summary>
    public sealed record MatVersion73 : InputFault
    {
        public override string Message => "This is a version 7.3 file, which is HDF5. Save it again with `save -v7`.";
    }

    /// <summary>A .mat file has more variables than the limit.</summary>
    public sealed record TooManyVariables(int Limit) : InputFault
    {
        public override string Message => $"It holds more than {Limit} variables.";
    }

    /// <summary>A zip archive has no .npy file in it. An .xlsx workbook is such an archive.</summary>
    public sealed record NoArrayInArchive : InputFault
    {
        public override string Message =>
            "This archive holds no NumPy array. If it is a workbook, save the sheet as CSV.";
    }

    /// <summary>An .npz archive has more arrays than the limit.</summary>
    public sealed record TooManyArraysInArchive(int Limit) : InputFault
    {
        public override string Message => $"This archive holds more than {Limit} arrays.";
    }
}
