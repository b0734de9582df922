using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Gnss;

/// <summary>
/// Writes the equations of some epochs out in full, as y = Aa + Bb + e: the double differences y, the ambiguities a,
/// all other unknowns b, and the noise e. This is the form of the papers. <see cref="NormalEquations"/> reaches the
/// same solution without it.
/// </summary>
internal sealed class DoubleDifferences
{
    // The covariance of the noise is a dense matrix, with a row and a column for each observation.
    private const int MostObservations = 3000;

    // Subtracting this from an equation leaves it as it is.
    private static readonly Equation NoReference = new(Value: 0, Variance: 0, Terms: []);

    // How many leading columns are unknowns that all epochs share. Each epoch has further unknowns of its own.
    private readonly int lasting;

    // A and B side by side, and the covariance of e.
    private readonly Matrix<double> design;
    private readonly Matrix<double> noise;

    // How far the writing has come: the next row, and how many own unknowns the finished epochs have had.
    private int row;
    private int earlierOwnUnknowns;

    private DoubleDifferences(List<EpochEquations> epochs)
    {
        lasting = epochs[0].Lasting;
        var rows = epochs.Sum(epoch => epoch.Observations);
        var ownUnknowns = epochs.Sum(epoch => epoch.Columns - lasting);
        design = Matrix<double>.Build.Dense(rows, lasting + ownUnknowns);
        noise = Matrix<double>.Build.Dense(rows, rows);
    }

    /// <summary>
    /// The model of these epochs. Its columns are the lasting unknowns, then each epoch's own in turn.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// There are too many observations, or too few for the unknowns.
    /// </exception>
    public static MixedModel Model(IEnumerable<EpochEquations> epochs)
    {
        var allEpochs = CollectWithinLimit(epochs);
        var writer = new DoubleDifferences(allEpochs);
        foreach (var epoch in allEpochs)
        {
            writer.WriteEpoch(epoch);
        }

        return writer.ToModel(allEpochs[0].Ambiguities);
    }

    /// <summary>Counts as it goes, so that too many epochs are refused before all of them are made.</summary>
    private static List<EpochEquations> CollectWithinLimit(IEnumerable<EpochEquations> epochs)
    {
        var collected = new List<EpochEquations>();
        var observations = 0;
        foreach (var epoch in epochs)
        {
            observations += epoch.Observations;
            if (observations > MostObservations)
            {
                Require.Fail($"A model is written out for at most {MostObservations} observations. Use fewer epochs.");
            }

            collected.Add(epoch);
        }

        return collected;
    }

    /// <summary>
    /// Equations that share an unknown clock are written less the first of them, which cancels that clock. Others are
    /// written as they are.
    /// </summary>
    private void WriteEpoch(EpochEquations epoch)
    {
        foreach (var (equations, sharesClock) in epoch.Groups)
        {
            if (sharesClock)
            {
                WriteDifferences(equations[1..], reference: equations[0]);
            }
            else
            {
                WriteDifferences(equations, NoReference);
            }
        }

        earlierOwnUnknowns += epoch.Columns - lasting;
    }

    /// <summary>Writes one row for each equation less the reference.</summary>
    private void WriteDifferences(Equation[] equations, Equation reference)
    {
        var firstRow = row;
        foreach (var equation in equations)
        {
            AddToRow(equation, sign: 1);
            AddToRow(reference, sign: -1);

            // Every one of these differences holds the noise of the reference, which is therefore their covariance.
            noise[row, row] = reference.Variance + equation.Variance;
            for (var earlierRow = firstRow; earlierRow < row; earlierRow++)
            {
                noise[row, earlierRow] = reference.Variance;
                noise[earlierRow, row] = reference.Variance;
            }

            row++;
        }
    }

    private void AddToRow(Equation equation, int sign)
    {
        foreach (var (columnInEpoch, coefficient) in equation.Terms)
        {
            // An epoch's own unknowns come after those of all the epochs before it.
            var column = columnInEpoch < lasting ? columnInEpoch : columnInEpoch + earlierOwnUnknowns;
            design[row, column] += sign * coefficient;
        }
    }

    /// <summary>Cuts the design matrix into A, its first columns, and B, the rest.</summary>
    private MixedModel ToModel(int ambiguities)
    {
        var a = design.SubMatrix(rowIndex: 0, design.RowCount, columnIndex: 0, ambiguities);

        // B has no columns if the baseline is known, and SubMatrix cannot start beyond the last column.
        var otherUnknowns = design.ColumnCount - ambiguities;
        var b = Matrix<double>.Build.Dense(design.RowCount, otherUnknowns, (i, j) => design[i, ambiguities + j]);
        return new MixedModel(a, b, Covariance.Of(noise));
    }
}
