using System.Text;

namespace PullIn.Formats;

/// <summary>
/// Reads one variable of a .mat file. Its parts are elements too: its flags, its sizes, its name, and then its numbers,
/// column after column. Real matrices are read, whether full or sparse.
/// </summary>
internal static class MatVariable
{
    // The flags have the variable's class in their lowest byte, and a bit that is set if it is complex.
    private const int ClassMask = 0xFF;
    private const int ComplexFlag = 0x800;

    // A class is MATLAB's word for a type. Classes 1 to 4 are cells, structs, objects and text, and 5 to 15 are
    // numbers. Later classes, such as function handles, hold no matrix and are passed over.
    private const int SparseClass = 5;
    private const int SinglePrecisionClass = 7;
    private const int LastNumericClass = 15;

    // A damaged file may declare any number of dimensions, and no more than these are looked at.
    private const int MostDimensions = 32;

    /// <summary>
    /// The variable in an element, with a flaw if it is no real vector or matrix.
    /// Null if the element is not a variable, or is one of a class after the numeric ones.
    /// </summary>
    /// <exception cref="InvalidInputException">The variable is cut short or damaged.</exception>
    public static NumberArray? Read(MatElement element, bool isBigEndian)
    {
        if (element.Type != MatElementType.Matrix || element.Data.IsEmpty)
        {
            return null;
        }

        var parts = new MatElementReader(element.Data, isBigEndian);
        var flags = ReadFlags(parts);
        var variableClass = flags & ClassMask;
        if (variableClass > LastNumericClass)
        {
            return null;
        }

        var sizes = ReadSizes(parts);
        var name = Encoding.Latin1.GetString(parts.Next().Data.Span);
        var isComplex = (flags & ComplexFlag) != 0;
        if (variableClass < SparseClass || isComplex)
        {
            return NumberArray.Unreadable(name, new ArrayFlaw.NotRealMatrix());
        }

        var shape = MatrixShape.Of(sizes);
        if (shape is null)
        {
            return NumberArray.Unreadable(name, new ArrayFlaw.UnusableShape(sizes));
        }

        var rows = variableClass == SparseClass ? ReadSparse(parts, sizes, shape) : ReadFull(parts, shape);
        return new NumberArray(name, rows) { IsSinglePrecision = variableClass == SinglePrecisionClass };
    }

    private static int ReadFlags(MatElementReader parts)
    {
        var words = parts.NextNumbers();
        RequireIntact(words.Count > 0);

        // The word has no sign. Going through a long keeps its bits, where a direct conversion would saturate.
        return (int)(long)words.At(0);
    }

    private static long[] ReadSizes(MatElementReader parts)
    {
        var sizes = parts.NextNumbers();
        var dimensions = Enumerable.Range(0, Math.Min(sizes.Count, MostDimensions));
        return [.. dimensions.Select(dimension => (long)sizes.At(dimension))];
    }

    private static double[][] ReadFull(MatElementReader parts, MatrixShape shape)
    {
        var values = parts.NextNumbers();
        RequireIntact(values.Count == shape.Count);
        return shape.ToRows(values.At, isByColumns: true);
    }

    /// <summary>
    /// A sparse matrix lists only its entries that are not zero, column after column. It has three parts:
    /// the row of each entry, the place in the list where each column starts (and the last ends), and the values.
    /// </summary>
    private static double[][] ReadSparse(MatElementReader parts, long[] sizes, MatrixShape shape)
    {
        var entryRows = parts.NextNumbers();
        var columnStarts = parts.NextNumbers();
        var entryValues = parts.NextNumbers();
        RequireIntact(sizes.Length == 2);

        var rowCount = sizes[0];
        var columnCount = sizes[1];
        RequireIntact(columnStarts.Count == columnCount + 1);

        var full = new double[shape.Count];
        var entry = 0;
        for (var column = 0; column < columnCount; column++)
        {
            var endOfColumn = columnStarts.At(column + 1);
            while (entry < endOfColumn)
            {
                RequireIntact(entry < entryRows.Count && entry < entryValues.Count);
                var row = entryRows.At(entry);
                RequireIntact(row >= 0 && row < rowCount);

                full[column * rowCount + (long)row] = entryValues.At(entry);
                entry++;
            }
        }

        return shape.ToRows(index => full[index], isByColumns: true);
    }

    /// <summary>Refuses the file as damaged, unless what must hold in any intact file does hold.</summary>
    private static void RequireIntact(bool holds)
    {
        if (!holds)
        {
            throw new FileFault.Damaged().Refusal();
        }
    }
}
