namespace PullIn.Cli;

/// <summary>A numbered equation: the address of its page, and its TeX without the number.</summary>
internal sealed record Equation(string Number, string Page, string Tex)
{
    public const string IdPrefix = "eq-";

    public string Url => $"{Page}#{IdOf(Number)}";

    /// <summary>The id of the equation's element on its page, such as "eq-3.7".</summary>
    public static string IdOf(string number) => IdPrefix + number;
}
