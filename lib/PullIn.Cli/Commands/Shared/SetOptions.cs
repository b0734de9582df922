using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>The <c>--set name=value</c> options of a command.</summary>
internal static class SetOptions
{
    /// <summary>The values by name, in the order given. Of two options with one name, the later counts.</summary>
    public static OrderedDictionary<string, string> Parse(IEnumerable<string> options)
    {
        var settings = new OrderedDictionary<string, string>();
        foreach (var option in options)
        {
            // The name ends at the first equals sign, so the value may hold more of them.
            var equalsSign = option.IndexOf('=');
            var hasName = equalsSign > 0;
            if (!hasName)
            {
                throw new InvalidInputException($"--set takes name=value, not '{Names.Excerpt(option)}'.");
            }

            var name = option[..equalsSign].Trim();
            settings[name] = option[(equalsSign + 1)..];
        }

        return settings;
    }
}
