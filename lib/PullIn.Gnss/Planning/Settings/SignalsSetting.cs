namespace PullIn.Gnss;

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
