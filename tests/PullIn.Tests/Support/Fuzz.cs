using System.Text;

namespace PullIn.Tests;

/// <summary>Tries a reader on many damaged copies of a good file.</summary>
internal static class Fuzz
{
    // What tends to upset a parser: separators, brackets, parts of numbers, comments and broken Unicode.
    private const string AwkwardTexts =
        "\n|\r|,|;|\"|[|]|{|}|-|.|e|D|9999999999|1e999|NaN| |\t|=|#|>|\\ud800|0|\0|é|null";

    // In a binary file this reads as a length of two thousand million.
    private static readonly byte[] LargestInt32 = [255, 255, 255, 127];

    private static readonly byte[][] AwkwardPieces =
    [
        .. AwkwardTexts.Split('|').Select(Encoding.UTF8.GetBytes),
        LargestInt32,
    ];

    /// <summary>
    /// Reads seeded mutations of a sample. Each must be read or refused in our own words, on one line.
    /// </summary>
    public static void Run(byte[] sample, int count, Action<byte[]> read) =>
        Examples.ForSeeds(count, random => ReadOrRefuse(Damaged(sample, random), read));

    /// <summary>Any exception but a refusal gets through, and fails the test.</summary>
    private static void ReadOrRefuse(byte[] bytes, Action<byte[]> read)
    {
        try
        {
            read(bytes);
        }
        catch (InvalidInputException refusal)
        {
            Assert.DoesNotContain('\n', refusal.Message);
        }
    }

    /// <summary>The sample after one to three random changes.</summary>
    private static byte[] Damaged(byte[] sample, Random random)
    {
        var bytes = sample;
        var changeCount = random.Next(1, 4);
        for (var i = 0; i < changeCount; i++)
        {
            bytes = ChangedOnce(bytes, random);
        }

        return bytes;
    }

    /// <summary>Cuts the bytes at a random place, and puts them together again wrongly.</summary>
    private static byte[] ChangedOnce(byte[] bytes, Random random)
    {
        var cut = random.Next(bytes.Length + 1);
        var head = bytes[..cut];
        var tail = bytes[cut..];
        var piece = AwkwardPieces[random.Next(AwkwardPieces.Length)];

        return random.Next(7) switch
        {
            // The file ends early.
            0 => head,

            // Some bytes are lost.
            1 => [.. head, .. tail.Skip(random.Next(1, 40))],

            // A piece is inserted.
            2 => [.. head, .. piece, .. tail],

            // A piece is written over what was there, which keeps the columns of a fixed layout in place.
            3 or 4 => [.. head, .. piece, .. tail.Skip(piece.Length)],

            // One byte is garbled.
            5 => [.. head, (byte)random.Next(256), .. tail.Skip(1)],

            // About a line is repeated.
            _ => [.. head, .. tail.Take(random.Next(90)), .. tail],
        };
    }
}
