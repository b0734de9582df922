using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The satellite systems that a file holds and PullIn does not use, collected for a single warning.</summary>
internal sealed class SkippedSystems
{
    private readonly HashSet<char> letters = [];

    /// <summary>Remembers a system by its RINEX letter.</summary>
    public void Add(char letter) => letters.Add(letter);

    /// <summary>Warns of the systems that were added since the last report, if there are any.</summary>
    public void Report(RinexLines file)
    {
        if (letters.Count == 0)
        {
            return;
        }

        var names = string.Join(", ", letters.Order().Select(NameOf));
        file.Note($"Skipped, since PullIn does not use them: {names}.");
        letters.Clear();
    }

    private static string NameOf(char letter) =>
        letter switch
        {
            'R' => "GLONASS",
            'S' => "SBAS",
            'I' => "NavIC",
            _ => $"system '{Names.Excerpt(letter.ToString())}'",
        };
}
