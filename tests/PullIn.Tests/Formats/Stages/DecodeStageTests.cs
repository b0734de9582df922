using System.IO.Compression;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>The first stage of reading a float solution: what kind of file is it?</summary>
public sealed class DecodeStageTests
{
    [Fact]
    public void A_binary_container_is_told_by_its_first_bytes()
    {
        Assert.IsType<FileContent.Mat>(ContentDecoder.Decode([.. "MATLAB 5.0\0"u8]));
        Assert.IsType<FileContent.Npy>(ContentDecoder.Decode([0x93, .. "NUMPY"u8]));
        Assert.IsType<FileContent.Npz>(ContentDecoder.Decode([.. "PK"u8, 3, 4]));
    }

    [Fact]
    public void A_title_that_begins_like_a_mat_file_is_text()
    {
        var content = ContentDecoder.Decode([.. "MATLAB output"u8]);

        Assert.Equal(new FileContent.PlainText("MATLAB output"), content);
    }

    [Fact]
    public void A_gzipped_file_is_unpacked_first()
    {
        var content = ContentDecoder.Decode(Gzipped("1.5 0.1"u8));

        Assert.Equal(new FileContent.PlainText("1.5 0.1"), content);
    }

    [Fact]
    public void A_gzipped_file_that_is_cut_short_is_damaged()
    {
        var cutShort = Gzipped("1.5 0.1"u8)[..^6];

        Assert.Equal(new FileFault.Damaged(), Reading.Fault(() => ContentDecoder.Decode(cutShort)));
    }

    [Fact]
    public void Other_binary_files_are_refused()
    {
        byte[] oldWorkbook = [0xD0, 0xCF, 0x11, 0, 1];
        byte[] unknown = [1, 2, 3, 0, 4];

        Assert.IsType<FileFault.WorkbookOrArchive>(Reading.Fault(() => ContentDecoder.Decode(oldWorkbook)));
        Assert.IsType<FileFault.NotText>(Reading.Fault(() => ContentDecoder.Decode(unknown)));
    }

    private static byte[] Gzipped(ReadOnlySpan<byte> content)
    {
        using var file = new MemoryStream();
        using (var packed = new GZipStream(file, CompressionLevel.Fastest))
        {
            packed.Write(content);
        }

        return file.ToArray();
    }
}
