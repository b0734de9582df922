namespace PullIn.Gnss;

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
