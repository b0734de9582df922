namespace PullIn.Formats;

/// <summary>The ways in which people lay out a covariance, alone or with its ambiguities. Where two readings are possible, neither is taken.</summary>
internal static class Layouts
{
    // The asymmetry that a covariance may have, relative to sqrt(Qii Qjj). It is what PullIn itself accepts.
    private const double Asymmetry = 1e-6;

    /// <summary>A square matrix, or one triangle of it.</summary>
    public static double[][] Covariance(NumberArray array, Action<string> warn) => Square(array.Rows, array.IsFlushRight) is { } square ? Mirrored(square, warn)
        : array.IsVector && Math.Sqrt(array.Flat.Length) is var side && double.IsInteger(side) ? [.. array.Flat.Chunk((int)side)]
        : array.IsVector ? throw Require.Refusal($"The covariance is not square, but a list of {array.Flat.Length} numbers. Give it in rows: a packed triangle does not show its order.")
        : throw Require.Refusal($"The covariance is not square, nor one triangle: {Misfit(array, array.Rows.Length)}.");

    /// <summary>One array that holds the covariance, with or without the ambiguities in its first or last column or row.</summary>
    public static (double[]? Ambiguities, double[][] Covariance) Table(NumberArray array, Action<string> warn)
    {
        var (rows, count) = (array.Rows, array.Rows.Length);
        if (Square(rows, array.IsFlushRight) is { } alone)
        {
            return (null, Mirrored(alone, warn));
        }

        if (rows.All(row => row.Length > 0) && Square([.. rows.Select(row => row[1..])], array.IsFlushRight) is { } beside)
        {
            // Among three or more rows, symmetry does not arise by chance.
            double[][] before = [.. rows.Select(row => row[..^1])];
            if (count > 2 && IsSymmetric(before) && !IsSymmetric(beside))
            {
                return ([.. rows.Select(row => row[^1])], before);
            }

            if (count > 2 && rows.All(row => double.IsInteger(row[0])) && rows.Any(row => row[0] != 0))
            {
                warn("The first column is read as the float ambiguities, but holds only whole numbers. If it numbers the rows, head it 'index'.");
            }

            return ([.. rows.Select(row => row[0])], Mirrored(beside, warn));
        }

        // The first column counts the rows, as pandas writes it.
        if (count > 1 && rows.All(row => row.Length == count + 2) && Counts([.. rows.Select(row => row[0])]))
        {
            return ([.. rows.Select(row => row[1])], Mirrored([.. rows.Select(row => row[2..])], warn));
        }

        if (count > 2 && rows[0].Length == count - 1 && Square(rows[1..], array.IsFlushRight) is { } below)
        {
            return rows[^1].Length == count - 1 && IsSymmetric(rows[..^1]) && !IsSymmetric(below) ? (rows[^1], rows[..^1]) : (Counts(rows[0]) ? null : rows[0], Mirrored(below, warn));
        }

        if (count > 3 && count % 2 == 0 && rows[..(count / 2)].All(row => row.Length == 1) && Square(rows[(count / 2)..], array.IsFlushRight) is { } after)
        {
            return ([.. rows[..(count / 2)].Select(row => row[0])], Mirrored(after, warn));
        }

        if (count > 3 && count % 2 == 0 && rows[(count / 2)..].All(row => row.Length == 1) && Square(rows[..(count / 2)], isFlushRight: false) is { } above)
        {
            return ([.. rows[(count / 2)..].Select(row => row[0])], Mirrored(above, warn));
        }

        // Programs often write the dimension first.
        if (count > 2 && rows[0] is [var n, ..] and { Length: <= 2 } && rows[0].All(size => size == n || size == n + 1) && rows[^1].Length - n is 0 or 1 && (count - 1 - n is 0 or 1 || count - 1 == 2 * n))
        {
            return Table(array with { Rows = rows[1..], Lines = array.Lines?[1..] }, warn);
        }

        throw array.IsVector
            ? Require.Refusal($"It holds only {array.Flat.Length} numbers in a row or a column. The covariance is needed too, in this file or in a second one.")
            : Require.Refusal($"{(array.Lines is null ? "The table does not fit: " : "")}{Misfit(array, count + 1)}, but each of {count} rows needs {count + 1}: an ambiguity, then its row of the covariance.");
    }

    /// <summary>Whether the numbers are 0, 1, 2, … or 1, 2, 3, ….</summary>
    public static bool Counts(double[] numbers) => numbers is [0 or 1, ..] && numbers.Select((number, i) => number - i).All(start => start == numbers[0]);

    // Two rows of 2 and 1 numbers are more likely a file cut short than an upper triangle, unless their columns say otherwise.
    private static double[][]? Square(double[][] rows, bool isFlushRight)
    {
        var n = rows.Length;
        double[][] Filled(Func<int, int, double> lower) => [.. rows.Select((_, i) => rows.Select((_, j) => lower(Math.Max(i, j), Math.Min(i, j))).ToArray())];
        return n > NumberArray.MostAmbiguities && rows.Any(row => row.Length > 1) ? throw NumberArray.TooLarge()
            : rows.All(row => row.Length == n) ? rows
            : rows.Select((row, i) => row.Length - i).All(first => first == 1) && !isFlushRight ? Filled((i, j) => rows[i][j])
            : rows.Select((row, i) => row.Length + i).All(end => end == n) && (n > 2 || isFlushRight) ? Filled((i, j) => rows[j][i - j])
            : null;
    }

    // A binary file can hold a triangle only by filling the other with zeros.
    private static double[][] Mirrored(double[][] matrix, Action<string> warn)
    {
        bool IsZero(bool upper) => matrix.Select((row, i) => upper ? row[(i + 1)..] : row[..i]).All(part => part.All(entry => entry == 0));
        if (matrix.Length < 3 || IsZero(upper: true) == IsZero(upper: false))
        {
            return matrix;
        }

        warn("One triangle of the matrix is all zeros, so it is read as half of the covariance. If it is a Cholesky factor, multiply it out first.");
        return [.. matrix.Select((row, i) => row.Select((entry, j) => i == j ? entry : entry + matrix[j][i]).ToArray())];
    }

    private static bool IsSymmetric(double[][] rows) => rows.All(row => row.Length == rows.Length)
        && rows.Select((row, i) => Enumerable.Range(0, i).All(j => Math.Abs(row[j] - rows[j][i]) <= Asymmetry * Math.Sqrt(row[i] * rows[j][j]))).All(mirrored => mirrored);

    private static string Misfit(NumberArray array, int expected)
    {
        var usual = array.Rows.CountBy(row => row.Length).MaxBy(length => (length.Value, length.Key == expected)).Key;
        var odd = Math.Max(0, Array.FindIndex(array.Rows, row => row.Length != usual));
        return array.Lines is { } lines ? $"Line {lines[odd]} has {array.Rows[odd].Length} numbers" : $"row {odd + 1} of {array.Rows.Length} has {array.Rows[odd].Length} entries";
    }
}
