using System.Globalization;

namespace PullIn.Gnss;

/// <summary>A setting whose value is a number from <see cref="Least"/> to <see cref="Most"/>, both included.</summary>
internal sealed class NumberSetting(string name, string unit, double initial, double least, double most)
    : Setting<double>(name, unit, initial)
{
    // Text copied from a typeset page has this instead of a hyphen.
    private const char TypesetMinus = '−';

    public double Least { get; } = least;

    public double Most { get; } = most;

    /// <summary>Whether it counts something, and so takes whole numbers only.</summary>
    public bool IsWhole { get; init; }

    public override double Validated(double value)
    {
        if (!Allows(value))
        {
            throw Refusal(Format(value));
        }

        // Adding zero turns −0 into 0, which prints without a sign.
        return value + 0.0;
    }

    public override double Parse(string text)
    {
        var withHyphen = text.Replace(TypesetMinus, '-');
        var isNumber = double.TryParse(withHyphen, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || !Allows(value))
        {
            throw Refusal(text);
        }

        return value;
    }

    public override object PlainValueIn(Scenario scenario) => scenario.Get(this);

    protected override string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    private bool Allows(double value)
    {
        if (IsWhole && !double.IsInteger(value))
        {
            return false;
        }

        return value >= Least && value <= Most;
    }

    /// <summary>Says what the setting takes, and quotes what it was given.</summary>
    private InvalidInputException Refusal(string given)
    {
        var kind = IsWhole ? "whole number" : "number";
        var inUnit = Unit == "" ? "" : $" ({Unit})";
        var hint = given.Contains(',') ? " Write a decimal point, not a comma." : "";
        return Require.Refusal(
            $"'{Name}' takes a {kind} from {Least} to {Most}{inUnit},",
            $"not '{Names.Excerpt(given)}'.{hint}"
        );
    }
}
