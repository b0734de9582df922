using System.Globalization;
using Microsoft.Data.Analysis;

namespace PullIn.Notebooks;

/// <summary>
/// The tables of Verhagen and Teunissen, "Performance comparison of the BIE estimator with the float and fixed GNSS
/// ambiguity estimators", as printed. They travel inside the library, so that a chapter runs from any folder.
/// </summary>
/// <remarks>
/// The paper compares three estimators of a baseline: the float, the fixed, and the best integer equivariant (BIE).
/// Ps is the success rate. The other columns are the probabilities that one estimator is at least as close to the truth
/// as another: P1 the fixed as the float, P2 the BIE as the float, and P3 the BIE as the fixed.
/// </remarks>
public static class Printed
{
    private const int ColumnCount = 5;

    /// <summary>Table 1, with the columns k, Ps, P1, P2 and P3. The first is the number of epochs.</summary>
    public static DataFrame BieTable1 => Load("bie-table-1.csv");

    /// <summary>
    /// Table 2, with the columns sigma, Ps, P1, P2 and P3. The first is the standard deviation of a double difference:
    /// in metres for the code, and in centimetres for the phase.
    /// </summary>
    public static DataFrame BieTable2 => Load("bie-table-2.csv");

    private static DataFrame Load(string fileName)
    {
        var csv = Resources.Text(typeof(Printed), fileName);

        // Left to guess, DataFrame would take the numbers in single precision.
        var columnTypes = Enumerable.Repeat(typeof(double), ColumnCount).ToArray();
        return DataFrame.LoadCsvFromString(csv, dataTypes: columnTypes, cultureInfo: CultureInfo.InvariantCulture);
    }
}
