using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Notebooks;

/// <summary>
/// Short names that keep a cell close to the mathematics. The chapters import them with <c>using static</c>.
/// </summary>
public static class Shorthand
{
    // A mesh or a box with more points than this is likely a slip, and would fill the notebook's memory.
    private const double MostPoints = 1e7;

    /// <summary>A vector with these entries.</summary>
    public static Vector<double> Vec(params IEnumerable<double> entries) =>
        Vector<double>.Build.DenseOfEnumerable(entries);

    /// <summary>An integer vector as a real one.</summary>
    public static Vector<double> Vec(IEnumerable<long> entries) => Vec(entries.Select(z => (double)z));

    /// <summary>A matrix with these rows.</summary>
    public static Matrix<double> Mat(params IEnumerable<IEnumerable<double>> rows) =>
        Matrix<double>.Build.DenseOfRows(rows);

    /// <summary>An integer matrix as a real one.</summary>
    public static Matrix<double> Mat(long[,] entries)
    {
        var rowCount = entries.GetLength(0);
        var columnCount = entries.GetLength(1);
        return Matrix<double>.Build.Dense(rowCount, columnCount, (i, j) => entries[i, j]);
    }

    /// <summary>The n × n identity matrix.</summary>
    public static Matrix<double> Identity(int n) => Matrix<double>.Build.DenseIdentity(n);

    /// <summary>A matrix with these entries on its diagonal, and zeros elsewhere.</summary>
    public static Matrix<double> Diag(params IEnumerable<double> entries) =>
        Matrix<double>.Build.DenseOfDiagonalArray([.. entries]);

    /// <summary>A matrix of zeros, for a loop to fill.</summary>
    public static Matrix<double> Zeros(int rows, int columns) => Matrix<double>.Build.Dense(rows, columns);

    /// <summary>Prints a number, a vector or a matrix under a name, with six digits.</summary>
    public static void Print(string name, object value)
    {
        var text = Rendering.Text(value);
        var hasSeveralLines = text.Contains('\n', StringComparison.Ordinal);
        var separator = hasSeveralLines ? "\n" : " ";
        Console.Out.Write($"{name}:{separator}{text}\n");
    }

    /// <summary>
    /// The centres of the little squares, each of side <paramref name="step"/>, that cover a square around zero.
    /// The sum of a function over them, times the step squared, approximates its integral.
    /// </summary>
    /// <exception cref="InvalidInputException">A size is not positive, or there would be over ten million.</exception>
    public static double[][] Mesh(double halfWidth, double step)
    {
        Require.Positive(halfWidth, "half-width of the mesh");
        Require.Positive(step, "step of the mesh");

        var perSide = Math.Round(2 * halfWidth / step);
        if (perSide * perSide > MostPoints)
        {
            Require.Fail($"A mesh of half-width {halfWidth} and step {step} holds more than ten million points.");
        }

        var centres = Enumerable.Range(0, (int)perSide).Select(i => (i + 0.5 - perSide / 2) * step).ToArray();
        var points = new List<double[]>(centres.Length * centres.Length);
        foreach (var x in centres)
        {
            foreach (var y in centres)
            {
                points.Add([x, y]);
            }
        }

        return [.. points];
    }

    /// <summary>The part of a convex polygon in which a linear function is not negative, as its corners.</summary>
    /// <param name="polygon">The corners, in their order around the polygon.</param>
    /// <param name="inside">Zero along the straight cut, and positive on the side to keep.</param>
    public static List<Vector<double>> Cut(IReadOnlyList<Vector<double>> polygon, Func<Vector<double>, double> inside)
    {
        var kept = new List<Vector<double>>();
        for (var i = 0; i < polygon.Count; i++)
        {
            var from = polygon[i];
            var to = polygon[(i + 1) % polygon.Count];
            var depthOfFrom = inside(from);
            var depthOfTo = inside(to);
            if (depthOfFrom >= 0)
            {
                kept.Add(from);
            }

            // A side with one end inside and one outside crosses the cut, and the crossing becomes a new corner.
            var crossesCut = depthOfFrom * depthOfTo < 0;
            if (crossesCut)
            {
                var shareOfSide = depthOfFrom / (depthOfFrom - depthOfTo);
                kept.Add(from + shareOfSide * (to - from));
            }
        }

        return kept;
    }

    /// <summary>The eigenvalues of a symmetric matrix, smallest first.</summary>
    public static double[] Eigenvalues(Matrix<double> symmetric)
    {
        var decomposition = symmetric.Evd(Symmetricity.Symmetric);
        return [.. decomposition.D.Diagonal().Order()];
    }

    /// <summary>Evenly spaced values, both ends included.</summary>
    public static double[] Steps(double from, double to, int count) => Generate.LinearSpaced(count, from, to);

    /// <summary>Values evenly spaced on a logarithmic axis, both ends included.</summary>
    public static double[] LogSteps(double from, double to, int count) =>
        Generate.LogSpaced(count, Math.Log10(from), Math.Log10(to));

    /// <summary>The standard normal distribution function Φ.</summary>
    public static double Phi(double x) => Normal.CDF(mean: 0, stddev: 1, x);

    /// <summary>Every integer vector with entries from −reach to reach. The last entry changes fastest.</summary>
    /// <exception cref="InvalidInputException">The reach is negative, or there would be over ten million.</exception>
    public static long[][] IntegerBox(int dimension, int reach)
    {
        Require.AtLeast(reach, 0, "reach");
        var count = Math.Pow(2.0 * reach + 1, dimension);
        if (count > MostPoints)
        {
            Require.Fail($"A box of reach {reach} in {dimension} dimensions holds more than ten million vectors.");
        }

        // The box grows from the one vector without entries, by one dimension at a time.
        long[][] box =
        [
            [],
        ];
        for (var i = 0; i < dimension; i++)
        {
            box = [.. box.SelectMany(start => WithOneMoreEntry(start, reach))];
        }

        return box;
    }

    /// <summary>The vector followed by each integer from −reach to reach, in turn.</summary>
    private static IEnumerable<long[]> WithOneMoreEntry(long[] start, int reach)
    {
        for (var last = -reach; last <= reach; last++)
        {
            yield return [.. start, last];
        }
    }
}
