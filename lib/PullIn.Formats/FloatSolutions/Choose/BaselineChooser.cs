namespace PullIn.Formats;

/// <summary>Picks the baseline and its two covariances from the arrays. They are known only by their names.</summary>
internal static class BaselineChooser
{
    /// <summary>The baseline, or null if none of its three arrays is there.</summary>
    /// <exception cref="InvalidInputException">Only some of the three are there, or their shapes disagree.</exception>
    public static ChosenBaseline? Choose(ArrayCatalogue arrays, int ambiguityCount)
    {
        if (arrays.Named(ArrayNames.OfBaseline) is null)
        {
            return null;
        }

        var values = Required(arrays, ArrayNames.Baseline).Flatten();
        var baselineCount = values.Length;
        var covariance = RequiredMatrix(arrays, ArrayNames.BaselineCovariance, baselineCount, baselineCount);
        var cross = RequiredMatrix(arrays, ArrayNames.BaselineAmbiguityCovariance, baselineCount, ambiguityCount);

        return new ChosenBaseline(values, covariance, cross);
    }

    private static NumberArray Required(ArrayCatalogue arrays, string name) =>
        arrays.Named(name) ?? throw new ChoiceFault.Missing(name).Refusal();

    private static double[][] RequiredMatrix(ArrayCatalogue arrays, string name, int rowCount, int columnCount)
    {
        var rows = Required(arrays, name).Rows;
        if (rows.Length != rowCount || rows.Any(row => row.Length != columnCount))
        {
            throw new ChoiceFault.WrongBaselineShape(name, rowCount, columnCount).Refusal();
        }

        return rows;
    }
}
