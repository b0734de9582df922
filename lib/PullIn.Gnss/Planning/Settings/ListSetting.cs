namespace PullIn.Gnss;

/// <summary>A setting whose value is a list. As text it is written L1,L2, or L1+L2, or with spaces between.</summary>
internal abstract class ListSetting<TItem>(string name, IReadOnlyList<TItem> initial)
    : Setting<IReadOnlyList<TItem>>(name, unit: "", initial)
{
    private static readonly char[] Separators = [',', ' ', '+', ';'];

    public override IReadOnlyList<TItem> Parse(string text)
    {
        var items = text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        return [.. items.Select(ParseItem)];
    }

    protected abstract TItem ParseItem(string text);

    protected override string Format(IReadOnlyList<TItem> value) => string.Join(',', value);
}

/// <summary>A list of at least one signal. A signal that is listed twice counts once.</summary>
internal sealed class SignalsSetting(string name, IReadOnlyList<Signal> initial) : ListSetting<Signal>(name, initial)
{
    public override IReadOnlyList<Signal> Validated(IReadOnlyList<Signal> value)
    {
        if (value.Count == 0)
        {
            Require.Fail($"'{Name}' needs at least one signal.");
        }

        // This is a copy, so a later change to the caller's list cannot reach the scenario.
        return [.. value.Distinct()];
    }

    protected override Signal ParseItem(string text) => Signal.Named(text);
}

/// <summary>A list of satellites, which is empty unless it is given.</summary>
internal sealed class SatellitesSetting(string name) : ListSetting<Satellite>(name, initial: [])
{
    public override IReadOnlyList<Satellite> Validated(IReadOnlyList<Satellite> value)
    {
        // A satellite is valid if its own name reads back, which is not so for G00, for instance.
        return [.. value.Select(satellite => ParseItem(satellite.ToString()))];
    }

    protected override Satellite ParseItem(string text) =>
        Satellite.Parse(text)
        ?? throw Require.Refusal($"'{Name}' takes satellites such as G05,E11, not '{Names.Excerpt(text)}'.");
}
