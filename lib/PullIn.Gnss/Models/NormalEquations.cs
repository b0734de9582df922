namespace PullIn.Gnss;

/// <summary>
/// Least squares over any number of epochs, at a cost per epoch that does not grow: each epoch's own unknowns are
/// eliminated when the next arrives.
/// </summary>
/// <remarks>
/// <para>
/// With design matrix A, observations y and their weights W, the normal equations are N x = r, where N = AᵀWA and
/// r = AᵀWy. The first unknowns in x are the lasting ones, which all epochs share, such as the ambiguities. The epoch's
/// own follow, such as the position of a moving receiver.
/// </para>
/// <para>
/// The equations of a group share an unknown clock, which differences between satellites would cancel. These double
/// differences are never formed. Removing the group's weighted mean gives the same N and r, and keeps the equations
/// sparse.
/// </para>
/// </remarks>
internal sealed class NormalEquations
{
    // A pivot this small, beside its diagonal entry, is rounding error.
    private const double Negligible = 1e-12;

    // The number of unknowns, then N row after row, then r.
    private readonly int size;
    private readonly double[] matrix;
    private readonly double[] rightSide;

    // yᵀWy: the misfit that there would be if every unknown were zero.
    private double weightedSquares;

    /// <summary>
    /// The equations of one epoch, together with what the epochs before it have shown of the precision of the lasting
    /// unknowns.
    /// </summary>
    /// <exception cref="InvalidInputException">The epoch before does not determine its own unknowns.</exception>
    public NormalEquations(EpochEquations epoch, NormalEquations? before = null)
    {
        Epoch = epoch;
        size = epoch.Columns;
        matrix = new double[size * size];
        rightSide = new double[size];

        if (before is not null)
        {
            CarryOver(before);
        }

        foreach (var group in epoch.Groups)
        {
            if (group.SharesClock)
            {
                AddDifferenced(group.Equations);
            }
            else
            {
                Add(group.Equations, clock: 0);
            }
        }
    }

    /// <summary>The latest epoch.</summary>
    public EpochEquations Epoch { get; }

    /// <summary>Estimates the tracked ambiguities and the baseline.</summary>
    /// <exception cref="InvalidInputException">The observations do not determine every unknown.</exception>
    public LeastSquaresSolution Solve()
    {
        var hasLostEveryAmbiguity = Epoch.Ambiguities > 0 && Epoch.Tracked.Length == 0;
        if (hasLostEveryAmbiguity)
        {
            throw Undetermined();
        }

        // Put the wanted unknowns last. The last block of the factor of N then belongs to the inverse of their
        // covariance. Inverting a factor reverses its order, so they go in reversed and come out right.
        int[] wanted = [.. Epoch.Tracked, .. Epoch.Baseline];
        var others = Enumerable.Range(0, size).Except(wanted);
        int[] order = [.. others, .. wanted.Reverse()];
        var factor = FactorInOrder(order);

        var covariance = new Factor(wanted.Length);
        factor.Block(size - wanted.Length, wanted.Length).InvertInto(covariance, scale: 1);

        // The solution x = N⁻¹r explains rᵀN⁻¹r of the weighted squares. What is left of them is the misfit.
        var explained = factor.SquaredNorm(RightSideInOrder(order));
        var solution = RightSideInOrder(order);
        factor.Solve(solution);

        var wantedValues = solution[^wanted.Length..];
        Array.Reverse(wantedValues);
        return new LeastSquaresSolution(wantedValues, covariance, Misfit: weightedSquares - explained);
    }

    /// <summary>
    /// A pivot is what remains of an unknown's diagonal entry once others are eliminated. If nothing remains, the
    /// observations cannot tell this unknown from those.
    /// </summary>
    private static void RequireDetermined(double pivot, double diagonalEntry)
    {
        var isDetermined = pivot > Negligible * diagonalEntry;
        if (!isDetermined)
        {
            throw Undetermined();
        }
    }

    private static InvalidInputException Undetermined() =>
        Require.Refusal(
            $"The observations do not determine every unknown:",
            $"the satellites are too few or too close together, or the code is too poor beside the phase."
        );

    /// <summary>Starts N from what the earlier epochs have shown of the lasting unknowns.</summary>
    private void CarryOver(NormalEquations before)
    {
        var reduced = before.WithoutOwnUnknowns();
        for (var row = 0; row < Epoch.Lasting; row++)
        {
            var lastingPart = reduced.AsSpan(row * before.size, Epoch.Lasting);
            lastingPart.CopyTo(matrix.AsSpan(row * size));
        }
    }

    /// <summary>
    /// Adds equations that share an unknown clock, and eliminates that clock. This takes the weighted mean off their
    /// values, and takes s sᵀ / w off N, where s is the weighted sum of their rows and w the sum of their weights.
    /// </summary>
    private void AddDifferenced(Equation[] equations)
    {
        var totalWeight = 0.0;
        var weightedValues = 0.0;
        var weightedRows = new double[size];
        foreach (var (value, variance, terms) in equations)
        {
            totalWeight += 1 / variance;
            weightedValues += value / variance;
            foreach (var (column, coefficient) in terms)
            {
                weightedRows[column] += coefficient / variance;
            }
        }

        Add(equations, clock: weightedValues / totalWeight);

        for (var row = 0; row < size; row++)
        {
            // Most unknowns do not occur in a group, and their rows stay as they are.
            if (weightedRows[row] != 0)
            {
                Rows.Subtract(matrix.AsSpan(row * size, size), weightedRows[row] / totalWeight, weightedRows);
            }
        }
    }

    /// <summary>
    /// Adds independent equations to N and r, after taking a clock off their values. Each has only a few terms, and so
    /// touches only a few entries.
    /// </summary>
    private void Add(Equation[] equations, double clock)
    {
        foreach (var (observed, variance, terms) in equations)
        {
            var value = observed - clock;
            weightedSquares += value * value / variance;
            foreach (var (row, rowCoefficient) in terms)
            {
                rightSide[row] += rowCoefficient * value / variance;
                foreach (var (column, columnCoefficient) in terms)
                {
                    matrix[row * size + column] += rowCoefficient * columnCoefficient / variance;
                }
            }
        }
    }

    /// <summary>
    /// A copy of N from which this epoch's own unknowns are eliminated, the last first. Its leading block is the normal
    /// matrix of the lasting unknowns. That block may be singular until later epochs arrive, so this is Gaussian
    /// elimination and not a factorisation of the whole.
    /// </summary>
    private double[] WithoutOwnUnknowns()
    {
        double[] reduced = [.. matrix];
        for (var last = size - 1; last >= Epoch.Lasting; last--)
        {
            var pivot = reduced[last * size + last];
            RequireDetermined(pivot, diagonalEntry: matrix[last * size + last]);

            var pivotRow = reduced.AsSpan(last * size, last);
            for (var row = 0; row < last; row++)
            {
                Rows.Subtract(reduced.AsSpan(row * size), pivotRow[row] / pivot, pivotRow);
            }
        }

        return reduced;
    }

    /// <summary>The factors L D Lᵀ of N, with the unknowns in another order. D holds the pivots.</summary>
    private Factor FactorInOrder(int[] order)
    {
        // Factoring reads only the lower triangle.
        var reordered = new double[size * size];
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                reordered[row * size + column] = matrix[order[row] * size + order[column]];
            }
        }

        Factor factor;
        try
        {
            factor = Factor.Of(reordered, size);
        }
        catch (InvalidInputException)
        {
            throw Undetermined();
        }

        for (var i = 0; i < size; i++)
        {
            RequireDetermined(pivot: factor.D[i], diagonalEntry: reordered[i * size + i]);
        }

        return factor;
    }

    private double[] RightSideInOrder(int[] order) => Array.ConvertAll(order, column => rightSide[column]);
}
