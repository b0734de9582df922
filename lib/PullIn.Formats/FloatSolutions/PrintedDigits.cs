using System.Globalization;

namespace PullIn.Formats;

/// <summary>Whether a matrix fails to be positive definite only because it was written with too few digits.</summary>
internal static class PrintedDigits
{
    /// <summary>The explanation, or null if no matrix that rounds to this one is likely to be a covariance.</summary>
    public static string? Explanation(double[][] rows)
    {
        var forms = rows.SelectMany(row => row).Where(entry => entry != 0).Select(Form).DefaultIfEmpty().ToArray();
        var (digits, decimals) = (forms.Max(form => form.Digits), forms.Max(form => form.Digits - 1 - form.Exponent));
        var single = digits > 9 && rows.All(row => row.All(entry => (float)entry == entry));
        double Error(double entry) => single ? 6e-8 * Math.Abs(entry) : 0.5 * Math.Max(Math.Pow(10, -decimals), entry == 0 ? 0 : Math.Pow(10, Form(entry).Exponent + 1 - digits));

        // Rounding can lower an eigenvalue by at most the sum of a row's errors.
        var lifted = rows.SelectMany((row, i) => row.Select((entry, j) => i == j ? entry + row.Sum(Error) : entry)).ToArray();
        try
        {
            _ = new Covariance(lifted.Chunk(rows.Length).ToArray());
            return decimals <= 0 || (digits > 14 && !single) ? null
                : $"Its entries have {(single ? "single precision" : $"at most {digits} significant digits")}, and too few digits can cause this. Save it again with 15 or more.";
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private static (int Digits, int Exponent) Form(double entry)
    {
        var parts = Math.Abs(entry).ToString("E14", CultureInfo.InvariantCulture).Split('E');
        return (parts[0].TrimEnd('0').Length - 1, int.Parse(parts[1], CultureInfo.InvariantCulture));
    }
}
