namespace PullIn.Formats;

/// <summary>
/// The fourth stage of reading a float solution. It tells the ambiguities and their covariance from other arrays
/// by their names or, failing those, by their shapes.
/// Without a name, an array is taken only if no other could be meant.
/// </summary>
internal static class ArrayChooser
{
    /// <summary>The covariance as a full square, and the ambiguities if there are any.</summary>
    /// <exception cref="InvalidInputException">The choice is not clear, or an array has the wrong shape.</exception>
    public static ChosenArrays Choose(ArrayCatalogue arrays, Action<ReadingWarning> warn)
    {
        var namedVector = arrays.Named(ArrayNames.OfAmbiguities);
        var namedMatrix = arrays.Named(ArrayNames.OfCovariance);
        if (namedVector is null && namedMatrix is null && arrays.All.Count == 1)
        {
            return FromSingleTable(arrays.All[0], warn);
        }

        var matrix = namedMatrix ?? CovarianceByShape(arrays);
        var covariance = CovarianceLayouts.Read(matrix, warn);

        var vector = namedVector ?? AmbiguitiesByShape(arrays, matrix, covariance.Length);
        if (vector is null)
        {
            return new ChosenArrays(Ambiguities: null, covariance);
        }

        return new ChosenArrays(AmbiguitiesIn(vector), covariance) { IsSinglePrecision = vector.IsSinglePrecision };
    }

    /// <summary>An array that is all there is must hold the covariance, and may hold the ambiguities too.</summary>
    private static ChosenArrays FromSingleTable(NumberArray table, Action<ReadingWarning> warn)
    {
        ArrayCatalogue.RequireReadable(table);
        return TableLayouts.Read(table, warn) with
        {
            IsSinglePrecision = table.IsSinglePrecision,
            RowsOfUnnamedTable = ArrayNames.IsKnown(table.Name) ? null : table.Rows.Length,
        };
    }

    /// <summary>The only matrix among the unidentified arrays.</summary>
    private static NumberArray CovarianceByShape(ArrayCatalogue arrays)
    {
        var unidentified = arrays.Unidentified.ToArray();
        var matrices = Array.FindAll(unidentified, array => !CanBeAmbiguities(array));
        if (matrices.Length == 1)
        {
            return matrices[0];
        }

        // The covariance of a single ambiguity is one number.
        if (unidentified.Length == 1 && unidentified[0].Count == 1)
        {
            return unidentified[0];
        }

        // If every array is named as something else, the covariance is not unclear but absent.
        var areAllIdentified = arrays.All.All(array => ArrayNames.IsKnown(array.Name));
        if (areAllIdentified)
        {
            throw new ChoiceFault.Missing(ArrayNames.Covariance).Refusal();
        }

        throw new ChoiceFault.UnclearCovariance(arrays.All).Refusal();
    }

    /// <summary>The only vector among the unidentified arrays that can go with the covariance, or null.</summary>
    private static NumberArray? AmbiguitiesByShape(ArrayCatalogue arrays, NumberArray covariance, int dimension)
    {
        // A variable of another length is something else. Numbers without any name are taken whatever their length,
        // so that the user is told that it is wrong.
        var vectors = arrays.Unidentified.Where(array => array != covariance && CanBeAmbiguities(array));
        var candidates = vectors.Where(vector => vector.Name == "" || vector.Count == dimension).ToArray();
        if (candidates.Length > 1)
        {
            throw new ChoiceFault.UnclearAmbiguities(arrays.All).Refusal();
        }

        return candidates.FirstOrDefault();
    }

    private static double[] AmbiguitiesIn(NumberArray array)
    {
        if (array.IsVector)
        {
            return array.Flatten();
        }

        if (IsNumberedColumn(array))
        {
            return [.. array.Rows.Select(row => row[1])];
        }

        throw new ChoiceFault.AmbiguitiesAreNoVector(array.Name, array.Rows.Length, array.Rows[0].Length).Refusal();
    }

    private static bool CanBeAmbiguities(NumberArray array) => array.IsVector || IsNumberedColumn(array);

    /// <summary>
    /// Whether an array is a column of values, each after its row number. It takes three rows or more,
    /// because two rows of two numbers might be a covariance.
    /// </summary>
    private static bool IsNumberedColumn(NumberArray array)
    {
        if (array.Rows.Length <= 2 || array.Rows.Any(row => row.Length != 2))
        {
            return false;
        }

        return RowNumbers.AreCounting([.. array.Rows.Select(row => row[0])]);
    }
}
