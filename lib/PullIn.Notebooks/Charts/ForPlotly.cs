using System.Globalization;

namespace PullIn.Notebooks;

/// <summary>Converts text, numbers and styles on their way into a chart.</summary>
internal static class ForPlotly
{
    // Five digits are more than a screen shows. They keep pages small and hide last-digit differences between machines.
    private const int UsualDigits = 5;

    // With the usual five, these make the seventeen digits that tell any two doubles apart.
    private const int MostExtraDigits = 12;

    /// <summary>Plotly reads tags in its strings, so users' text is escaped to stay text.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>
    /// The values, rounded to what a chart can show. One that is not finite becomes null, which Plotly draws as a gap.
    /// </summary>
    public static double?[] Numbers(IEnumerable<double> values)
    {
        double[] all = [.. values];
        var finite = Array.FindAll(all, double.IsFinite);
        var spread = finite.Length == 0 ? 0 : finite.Max() - finite.Min();
        return Array.ConvertAll(all, value => Rounded(value, spread));
    }

    /// <summary>Plotly's name for a kind of line.</summary>
    public static string Name(Dash dash) =>
        dash switch
        {
            Dash.Dashed => "dash",
            Dash.Dotted => "dot",
            Dash.DashDot => "dashdot",
            _ => "solid",
        };

    /// <summary>Plotly's name for the symbol of a point.</summary>
    public static string Name(Mark mark) =>
        mark switch
        {
            Mark.Ring => "circle-open",
            Mark.Cross => "x",
            Mark.Diamond => "diamond",
            _ => "circle",
        };

    /// <summary>Plotly's name for the position of a text beside its point.</summary>
    public static string Name(Side side) =>
        side switch
        {
            Side.Above => "top center",
            Side.Below => "bottom center",
            Side.Left => "middle left",
            _ => "middle right",
        };

    private static double? Rounded(double value, double spread)
    {
        if (!double.IsFinite(value))
        {
            return null;
        }

        var digits = UsualDigits + ExtraDigits(value, spread);
        var text = value.ToString($"G{digits}", CultureInfo.InvariantCulture);

        // Adding zero turns a negative zero into a plain one.
        return double.Parse(text, CultureInfo.InvariantCulture) + 0.0;
    }

    /// <summary>
    /// About how many leading digits a value shares with the others, given the spread from the least to the greatest.
    /// Coordinates such as 3978241.958 and 3978241.961 lie close together and far from zero, and five digits alone
    /// would not tell them apart.
    /// </summary>
    private static int ExtraDigits(double value, double spread)
    {
        var size = Math.Abs(value);
        if (spread == 0 || size <= spread)
        {
            return 0;
        }

        var sharedDigits = (int)Math.Log10(size / spread) + 1;
        return Math.Min(MostExtraDigits, sharedDigits);
    }
}
