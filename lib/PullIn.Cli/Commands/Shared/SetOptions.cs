using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>The <c>--set name=value</c> options of a command. Of two with one name, the later counts.</summary>
internal static class SetOptions
{
    public static OrderedDictionary<string, string> Parse(IEnumerable<string> options)
    {
        var settings = new OrderedDictionary<string, string>();
        foreach (var option in options)
        {
            if (option.Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                throw new InvalidInputException($"--set takes name=value, not '{Names.Excerpt(option)}'.");
            }

            settings[name.Trim()] = value;
        }

        return settings;
    }
}
