using System.Globalization;

namespace PullIn.Formats;

/// <summary>Finds out whether a matrix may fail to be positive definite only because it has too few digits.</summary>
internal static class PrintedDigits
{
    // A double holds 15 digits for certain, so a matrix that shows as many has little to gain from more.
    private const int DigitsOfDouble = 15;
    private const string FifteenDigitFormat = "E14";

    // A number in single precision is printed with at most nine digits. Widened to a double, it shows many more:
    // 0.1 becomes 0.100000001490116.
    private const int DigitsOfSingle = 9;

    // Rounding to single precision changes a number by at most 2⁻²⁴ of its size.
    private const double RelativeErrorOfSingle = 6e-8;

    /// <summary>
    /// The precision of a square matrix that is not positive definite, if rounding cannot be ruled out as the cause.
    /// Null if the entries do not look rounded, or if the matrix is further from a covariance than rounding explains.
    /// </summary>
    public static PrintedPrecision? PrecisionToBlame(double[][] rows)
    {
        var nonzeroEntries = rows.SelectMany(row => row).Where(entry => entry != 0).ToArray();
        if (nonzeroEntries.Length == 0 || !nonzeroEntries.All(double.IsFinite))
        {
            return null;
        }

        // Whole numbers were probably typed as they are meant.
        var precision = PrecisionOf(nonzeroEntries);
        var hasOnlyWholeNumbers = precision.Decimals <= 0;
        var hasAllDigits = precision.SignificantDigits >= DigitsOfDouble && !precision.IsSingle;
        if (hasOnlyWholeNumbers || hasAllDigits)
        {
            return null;
        }

        return IsPositiveDefinite(WithDiagonalLifted(rows, precision)) ? precision : null;
    }

    private static PrintedPrecision PrecisionOf(double[] entries)
    {
        var forms = Array.ConvertAll(entries, ScientificForm.Of);
        var digits = forms.Max(form => form.Digits);
        var decimals = forms.Max(form => form.Decimals);

        // Entries that show more than nine digits, and yet fit into 32 bits exactly, were widened from 32 bits.
        var isSingle = digits > DigitsOfSingle && entries.All(entry => (float)entry == entry);
        return new PrintedPrecision(digits, decimals, isSingle);
    }

    /// <summary>
    /// Adds to each variance the largest rounding errors of all the entries in its row.
    /// </summary>
    /// <remarks>
    /// The lifted matrix is the unrounded one plus (errors + lift). That bracket is diagonally dominant, and so has no
    /// negative eigenvalue. Hence, if the unrounded matrix was a covariance, the lifted one is too; and if the lifted
    /// one is not, rounding is not to blame.
    /// </remarks>
    private static double[][] WithDiagonalLifted(double[][] rows, PrintedPrecision precision)
    {
        var lifted = new double[rows.Length][];
        for (var i = 0; i < rows.Length; i++)
        {
            lifted[i] = [.. rows[i]];
            lifted[i][i] += rows[i].Sum(entry => LargestRoundingError(entry, precision));
        }

        return lifted;
    }

    /// <summary>
    /// Half a unit in the last place. A matrix may be printed to so many decimals or to so many significant digits,
    /// and the coarser of the two is assumed: with 4 decimals and 3 digits, 12.5 may be off by 0.05 and 0.0002 by
    /// 0.00005.
    /// </summary>
    private static double LargestRoundingError(double entry, PrintedPrecision precision)
    {
        if (precision.IsSingle)
        {
            return RelativeErrorOfSingle * Math.Abs(entry);
        }

        var unitOfLastDecimal = Math.Pow(10, -precision.Decimals);
        if (entry == 0)
        {
            return 0.5 * unitOfLastDecimal;
        }

        // The first digit is worth 10^exponent, and each further one a tenth of the one before.
        var unitOfLastDigit = Math.Pow(10, ScientificForm.Of(entry).Exponent + 1 - precision.SignificantDigits);
        return 0.5 * Math.Max(unitOfLastDecimal, unitOfLastDigit);
    }

    /// <summary>
    /// Whether the symmetric matrix with this lower triangle is positive definite, whatever its scale.
    /// </summary>
    private static bool IsPositiveDefinite(double[][] rows)
    {
        // A Covariance also refuses extreme variances. So each row and column is scaled to bring its variance near 1,
        // by a power of two, which changes no digit.
        var halfExponents = rows.Select((row, i) => Math.ILogB(row[i]) / 2).ToArray();
        double Scaled(int i, int j) => Math.ScaleB(rows[i][j], -halfExponents[i] - halfExponents[j]);

        try
        {
            _ = new Covariance(SymmetricMatrix.FromLowerTriangle(rows.Length, Scaled));
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    /// <summary>A number written with a power of ten: 0.0125 is 1.25E-2, with 3 digits and the exponent −2.</summary>
    private readonly record struct ScientificForm(int Digits, int Exponent)
    {
        /// <summary>The places after the decimal point when the number is written out in full: −2 for 1200.</summary>
        public int Decimals => Digits - 1 - Exponent;

        /// <summary>The form of a finite number other than zero. Trailing zeros do not count as digits.</summary>
        public static ScientificForm Of(double number)
        {
            var parts = Math.Abs(number).ToString(FifteenDigitFormat, CultureInfo.InvariantCulture).Split('E');
            var digits = parts[0].TrimEnd('0').Count(char.IsAsciiDigit);
            var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
            return new ScientificForm(digits, exponent);
        }
    }
}
