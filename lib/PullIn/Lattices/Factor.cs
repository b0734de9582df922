namespace PullIn;

/// <summary>
/// A positive definite matrix Q, held as its factors Q = L D Lᵀ, with L unit lower triangular and D diagonal.
/// </summary>
/// <remarks>
/// If Q is the covariance of a vector x, then x = Le, where the entries of e are uncorrelated and have the variances D.
/// Entry i of e is the conditional residual: the part of xᵢ that the entries before it do not explain. Row i of L says
/// how much of each earlier residual goes into xᵢ. The methods that take a vector work in place and allocate nothing.
/// </remarks>
/// <param name="n">The number of rows. A new factor holds only zeros, for its maker to fill in.</param>
internal class Factor(int n)
{
    /// <summary>The number of rows of Q.</summary>
    public int N { get; } = n;

    /// <summary>L, row after row: the entry in row i and column j is at i × N + j.</summary>
    public double[] L { get; } = new double[n * n];

    /// <summary>The diagonal of D: the variance of each entry once those before it are known.</summary>
    public double[] D { get; } = new double[n];

    /// <summary>Factors a symmetric matrix, given row after row, conditioning from the first entry on.</summary>
    /// <exception cref="InvalidInputException">The matrix is not positive definite.</exception>
    public static Factor Of(ReadOnlySpan<double> q, int n)
    {
        // Qᵢⱼ is the sum of Lⱼₖ Lᵢₖ Dₖ over k ≤ j. Going through the rows from left to right, all terms but the last
        // are known already, and the last gives Lᵢⱼ, or Dᵢ on the diagonal.
        var factor = new Factor(n);
        var rowTimesD = new double[n];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < i; j++)
            {
                rowTimesD[j] = q[i * n + j] - Rows.Dot(factor.Row(j), rowTimesD);
                factor.L[i * n + j] = rowTimesD[j] / factor.D[j];
            }

            var diagonal = q[i * n + i];
            var pivot = diagonal - Rows.Dot(factor.Row(i), rowTimesD);
            if (!(pivot > MatrixChecks.SmallestPivot(diagonal, n)))
            {
                throw MatrixChecks.NotPositiveDefinite(i, pivot);
            }

            factor.L[i * n + i] = 1;
            factor.D[i] = pivot;
        }

        return factor;
    }

    /// <summary>The factor of the n × n identity matrix.</summary>
    public static Factor Identity(int n)
    {
        var factor = new Factor(n);
        for (var i = 0; i < n; i++)
        {
            factor.L[i * n + i] = 1;
            factor.D[i] = 1;
        }

        return factor;
    }

    /// <summary>The i entries of row i of L that stand left of the diagonal.</summary>
    public Span<double> Row(int i) => L.AsSpan(i * N, i);

    /// <summary>Row i of L up to and including the 1 on the diagonal.</summary>
    public Span<double> RowWithDiagonal(int i) => L.AsSpan(i * N, i + 1);

    /// <summary>
    /// The factor of entries start to start + count − 1, conditioned on all before them. It is a copy of a square on
    /// the diagonal of L, with the part of D that goes with it.
    /// </summary>
    public Factor Block(int start, int count)
    {
        var block = new Factor(count);
        for (var i = 0; i < count; i++)
        {
            var partInBlock = RowWithDiagonal(start + i)[start..];
            partInBlock.CopyTo(block.RowWithDiagonal(i));
            block.D[i] = D[start + i];
        }

        return block;
    }

    /// <summary>Writes the factor of (scale × Q)⁻¹, with its entries in reverse order.</summary>
    /// <remarks>
    /// Q⁻¹ = L⁻ᵀ D⁻¹ L⁻¹ has the form of a factor already, except that L⁻ᵀ is upper triangular. Numbering the entries
    /// backwards makes it lower triangular.
    /// </remarks>
    public void InvertInto(Factor inverse, double scale)
    {
        for (var j = 0; j < N; j++)
        {
            var reversedIndex = N - 1 - j;
            var row = inverse.L.AsSpan(reversedIndex * N, N);

            // Row j of L⁻ᵀ is column j of L⁻¹, which is L⁻¹ times unit vector j.
            row.Clear();
            row[j] = 1;
            Condition(row);
            row.Reverse();

            inverse.D[reversedIndex] = 1 / (scale * D[j]);
        }
    }

    /// <summary>Multiplies the factors out: Q = L D Lᵀ, row after row.</summary>
    public double[] Product()
    {
        var q = new double[N * N];
        var rowTimesD = new double[N];
        for (var i = 0; i < N; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                rowTimesD[j] = L[i * N + j] * D[j];

                var entry = Rows.Dot(RowWithDiagonal(j), rowTimesD);
                q[i * N + j] = entry;
                q[j * N + i] = entry;
            }
        }

        return q;
    }

    /// <summary>Replaces x by its conditional residuals L⁻¹x: each entry loses what those before it explain.</summary>
    public void Condition(Span<double> x)
    {
        for (var i = 1; i < N; i++)
        {
            x[i] -= Rows.Dot(Row(i), x);
        }
    }

    /// <summary>Replaces x by Lx, which undoes <see cref="Condition"/>.</summary>
    public void Correlate(Span<double> x)
    {
        // The last entry goes first, because each needs the entries before it as they were given.
        for (var i = N - 1; i > 0; i--)
        {
            x[i] += Rows.Dot(Row(i), x);
        }
    }

    /// <summary>Replaces x by D^(−1/2) L⁻¹x, whose ordinary length is the length of x in the metric of Q.</summary>
    public void Whiten(Span<double> x)
    {
        Condition(x);
        for (var i = 0; i < N; i++)
        {
            x[i] /= Math.Sqrt(D[i]);
        }
    }

    /// <summary>Undoes <see cref="Whiten"/>: standard normals become a sample with covariance Q.</summary>
    public void Colour(Span<double> x)
    {
        for (var i = 0; i < N; i++)
        {
            x[i] *= Math.Sqrt(D[i]);
        }

        Correlate(x);
    }

    /// <summary>Replaces x by Q⁻¹x, applying L⁻¹, D⁻¹ and L⁻ᵀ in turn.</summary>
    public void Solve(Span<double> x)
    {
        Condition(x);

        for (var i = 0; i < N; i++)
        {
            x[i] /= D[i];
        }

        // Back substitution: once entry i is final, its share is taken out of all the entries before it.
        for (var i = N - 1; i > 0; i--)
        {
            Rows.Subtract(x, x[i], Row(i));
        }
    }

    /// <summary>The squared length xᵀQ⁻¹x of x in the metric of Q. Leaves the conditional residuals in x.</summary>
    public double SquaredNorm(Span<double> x)
    {
        Condition(x);

        var sum = 0.0;
        for (var i = 0; i < N; i++)
        {
            sum += x[i] * x[i] / D[i];
        }

        return sum;
    }

    /// <summary>Rounds each entry after correcting it for what the rounding of those before it left over.</summary>
    /// <param name="x">The real vector. Each entry is replaced by what its own rounding left over.</param>
    /// <param name="integers">Receives the rounded entries.</param>
    public void Bootstrap(Span<double> x, Span<long> integers)
    {
        for (var i = 0; i < N; i++)
        {
            var conditional = x[i] - Rows.Dot(Row(i), x);
            var nearest = Cycles.Nearest(conditional);
            integers[i] = (long)nearest;
            x[i] = conditional - nearest;
        }
    }
}
