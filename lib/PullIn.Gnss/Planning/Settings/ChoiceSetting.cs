namespace PullIn.Gnss;

/// <summary>A setting that takes one of a few words, each of which stands for a member of an enumeration.</summary>
/// <param name="name">The setting's name.</param>
/// <param name="initial">Its value in a scenario that does not give it.</param>
/// <param name="words">The word for each member, in the order in which a refusal lists them.</param>
internal sealed class ChoiceSetting<T>(string name, T initial, OrderedDictionary<T, string> words)
    : Setting<T>(name, unit: "", initial)
    where T : struct, Enum
{
    public override T Validated(T value)
    {
        // A cast can make a value of an enumeration that is none of its members.
        if (!words.ContainsKey(value))
        {
            Require.Fail($"There is no {Name} '{value}'. Known: {string.Join(", ", words.Values)}.");
        }

        return value;
    }

    public override T Parse(string text)
    {
        var meant = Names.Choose(text, words.Values, kind: Name);
        return words.Keys.First(member => words[member] == meant);
    }

    protected override string Format(T value) => words[value];
}
