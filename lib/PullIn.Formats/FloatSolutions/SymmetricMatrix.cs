namespace PullIn.Formats;

/// <summary>Builds a whole symmetric matrix from half of its entries.</summary>
internal static class SymmetricMatrix
{
    /// <summary>The symmetric n × n matrix that has the given entries in row i and column j, for j ≤ i.</summary>
    public static double[][] FromLowerTriangle(int n, Func<int, int, double> lowerEntry)
    {
        var matrix = new double[n][];
        for (var i = 0; i < n; i++)
        {
            matrix[i] = new double[n];
            for (var j = 0; j <= i; j++)
            {
                var entry = lowerEntry(i, j);
                matrix[i][j] = entry;
                matrix[j][i] = entry;
            }
        }

        return matrix;
    }
}
