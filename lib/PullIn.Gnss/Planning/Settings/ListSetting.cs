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
