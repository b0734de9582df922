namespace PullIn.Formats;

/// <summary>
/// The ways in which people lay out a covariance and its ambiguities in one array. Each layout is a method that
/// returns the two parts, or null if the array does not have its shape. Below, n is the number of ambiguities.
/// </summary>
internal sealed class TableLayouts
{
    // Among fewer rows, symmetry and whole numbers may arise by chance, and show nothing about the layout.
    private const int FewestRowsForPatterns = 3;

    private readonly NumberArray table;
    private readonly double[][] rows;
    private readonly Action<ReadingWarning> warn;

    private TableLayouts(NumberArray table, Action<ReadingWarning> warn)
    {
        this.table = table;
        this.warn = warn;
        rows = table.Rows;
    }

    /// <summary>The parts of a table, by the first layout that fits it.</summary>
    /// <exception cref="InvalidInputException">No layout fits, or the table is too large.</exception>
    public static ChosenArrays Read(NumberArray table, Action<ReadingWarning> warn)
    {
        var layouts = new TableLayouts(table, warn);
        return layouts.CovarianceAlone()
            ?? layouts.AmbiguitiesInFirstOrLastColumn()
            ?? layouts.AmbiguitiesAfterRowNumbers()
            ?? layouts.AmbiguitiesInFirstOrLastRow()
            ?? layouts.ColumnOfAmbiguitiesAbove()
            ?? layouts.ColumnOfAmbiguitiesBelow()
            ?? layouts.DimensionFirst()
            ?? throw WhyNoLayoutFits(table).Refusal();
    }

    /// <summary>A square or a triangle, and nothing else.</summary>
    private ChosenArrays? CovarianceAlone()
    {
        var square = CovarianceLayouts.AsSquare(rows, table.IsFlushRight);
        return square is null ? null : Parts(ambiguities: null, square);
    }

    /// <summary>
    /// n rows, each with an ambiguity before its row of the covariance, or after it if symmetry says so.
    /// </summary>
    private ChosenArrays? AmbiguitiesInFirstOrLastColumn()
    {
        double[][] withoutFirstColumn = [.. rows.Select(row => row[1..])];
        var square = CovarianceLayouts.AsSquare(withoutFirstColumn, table.IsFlushRight);
        if (square is null)
        {
            return null;
        }

        var showsPatterns = rows.Length >= FewestRowsForPatterns;
        double[][] withoutLastColumn = [.. rows.Select(row => row[..^1])];
        if (showsPatterns && IsSymmetric(withoutLastColumn) && !IsSymmetric(square))
        {
            return new ChosenArrays(Column(rows, ^1), withoutLastColumn);
        }

        // Float ambiguities are seldom all whole, but an index is. A column of zeros cannot be an index.
        var firstColumn = Column(rows, 0);
        var mayBeIndex = firstColumn.All(double.IsInteger) && firstColumn.Any(value => value != 0);
        if (showsPatterns && mayBeIndex)
        {
            warn(new ReadingWarning.WholeAmbiguities());
        }

        return Parts(firstColumn, square);
    }

    /// <summary>n rows as pandas writes them: a row number, an ambiguity, and then its row of the covariance.</summary>
    private ChosenArrays? AmbiguitiesAfterRowNumbers()
    {
        var n = rows.Length;
        var hasTwoExtraColumns = n > 1 && rows.All(row => row.Length == n + 2);
        if (!hasTwoExtraColumns || !RowNumbers.AreCounting(Column(rows, 0)))
        {
            return null;
        }

        double[][] square = [.. rows.Select(row => row[2..])];
        return Parts(Column(rows, 1), square);
    }

    /// <summary>One row of n ambiguities above the covariance, or below it if symmetry says so.</summary>
    private ChosenArrays? AmbiguitiesInFirstOrLastRow()
    {
        var n = rows.Length - 1;
        if (n < 2 || rows[0].Length != n)
        {
            return null;
        }

        var square = CovarianceLayouts.AsSquare(rows[1..], table.IsFlushRight);
        if (square is null)
        {
            return null;
        }

        var withoutLastRow = rows[..^1];
        if (rows[^1].Length == n && IsSymmetric(withoutLastRow) && !IsSymmetric(square))
        {
            return new ChosenArrays(rows[^1], withoutLastRow);
        }

        // A first row such as "1 2 3" only numbers the columns, and then the table has no ambiguities.
        var isHeading = RowNumbers.AreCounting(rows[0]);
        return Parts(isHeading ? null : rows[0], square);
    }

    /// <summary>n rows with one ambiguity each, and then the n rows of the covariance.</summary>
    private ChosenArrays? ColumnOfAmbiguitiesAbove()
    {
        var half = rows.Length / 2;
        return Stacked(column: rows[..half], matrix: rows[half..], table.IsFlushRight);
    }

    /// <summary>The n rows of the covariance, and then n rows with one ambiguity each.</summary>
    private ChosenArrays? ColumnOfAmbiguitiesBelow()
    {
        var half = rows.Length / 2;
        return Stacked(column: rows[half..], matrix: rows[..half], isFlushRight: false);
    }

    /// <summary>The parts of a table whose one half is a column of two or more ambiguities, or null.</summary>
    private ChosenArrays? Stacked(double[][] column, double[][] matrix, bool isFlushRight)
    {
        var isColumn = column.Length >= 2 && column.All(row => row.Length == 1);
        if (!isColumn || column.Length != matrix.Length)
        {
            return null;
        }

        var square = CovarianceLayouts.AsSquare(matrix, isFlushRight);
        return square is null ? null : Parts(Column(column, 0), square);
    }

    /// <summary>Any layout below a first row of "n", "n n" or "n n+1", which programs often write.</summary>
    private ChosenArrays? DimensionFirst()
    {
        if (rows.Length <= 2 || rows[0].Length > 2)
        {
            return null;
        }

        var n = rows[0][0];
        var rowsBelow = rows.Length - 1;
        var isDimension = rows[0].All(size => size == n || size == n + 1);

        // The ambiguities may add a column to the n × n covariance, or one row, or n rows of one number each.
        var extraColumns = rows[^1].Length - n;
        var extraRows = rowsBelow - n;
        var widthAgrees = extraColumns is 0 or 1;
        var heightAgrees = extraRows is 0 or 1 || rowsBelow == 2 * n;
        if (!isDimension || !widthAgrees || !heightAgrees)
        {
            return null;
        }

        var rest = table with { Rows = rows[1..], Lines = table.Lines?[1..] };
        return Read(rest, warn);
    }

    /// <summary>The result of a layout. If one triangle of its square is all zeros, the other fills it.</summary>
    private ChosenArrays Parts(double[]? ambiguities, double[][] square) =>
        new(ambiguities, CovarianceLayouts.WithZeroTriangleFilled(square, warn));

    private static InputFault WhyNoLayoutFits(NumberArray table)
    {
        if (table.IsVector)
        {
            return new ChoiceFault.OnlyVector(table.Count);
        }

        // The message describes the usual layout, with an ambiguity before each row of the covariance.
        return new ChoiceFault.TableDoesNotFit(OddRow.Of(table, expectedLength: table.Rows.Length + 1));
    }

    private static double[] Column(double[][] rows, Index column) => [.. rows.Select(row => row[column])];

    /// <summary>Whether the rows are square, and each Qᵢⱼ is as near to Qⱼᵢ as a covariance needs.</summary>
    private static bool IsSymmetric(double[][] rows)
    {
        if (rows.Any(row => row.Length != rows.Length))
        {
            return false;
        }

        for (var i = 0; i < rows.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                // The test is negated as a whole, so that the NaN from a negative variance fails it.
                var tolerance = CovarianceDiagnosis.Asymmetry * Math.Sqrt(rows[i][i] * rows[j][j]);
                if (!(Math.Abs(rows[i][j] - rows[j][i]) <= tolerance))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
