namespace PullIn.Gnss;

/// <summary>A setting that takes any text, and is empty unless it is given.</summary>
internal sealed class TextSetting(string name) : Setting<string>(name, unit: "", initial: "")
{
    public override string Validated(string value) => value.Trim();

    public override string Parse(string text) => text;

    protected override string Format(string value) => value;
}
