using System.Globalization;
using System.Net;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;

namespace PullIn.Notebooks;

/// <summary>Cells of text in columns, for a page or a terminal.</summary>
/// <param name="Titles">The titles of the columns. A matrix has none.</param>
/// <param name="Rows">The cells, row by row.</param>
/// <param name="Numeric">For each column, whether it holds numbers, which are set to the right.</param>
/// <param name="Note">A sentence to stand below the cells, or an empty string.</param>
internal sealed record Grid(string[]? Titles, string[][] Rows, bool[] Numeric, string Note = "")
{
    // Larger tables and matrices would flood a page. They are cut short, with a note that says so.
    private const int MostRows = 200;
    private const int MostMatrixSide = 24;

    private const string ColumnGap = "  ";

    /// <summary>The first rows of a table.</summary>
    public static Grid Of(DataFrame frame)
    {
        var shownCount = (int)Math.Min(frame.Rows.Count, MostRows);
        var titles = frame.Columns.Select(column => column.Name).ToArray();
        var columns = frame.Columns.Select(column => FirstCells(column, shownCount)).ToArray();

        // A column of strings may hold numbers that were formatted beforehand.
        var numeric = frame.Columns.Select((column, j) => column.IsNumericColumn() || columns[j].All(LooksNumeric));

        var rows = new string[shownCount][];
        for (var i = 0; i < shownCount; i++)
        {
            rows[i] = Array.ConvertAll(columns, column => column[i]);
        }

        var note = shownCount < frame.Rows.Count ? $"The first {shownCount} of {frame.Rows.Count} rows." : "";
        return new Grid(titles, rows, [.. numeric], note);
    }

    /// <summary>Cells that are text already. A column counts as numeric if all its cells look so.</summary>
    public static Grid Of(string[] titles, string[][] rows)
    {
        bool IsNumeric(int column) => rows.All(row => LooksNumeric(row[column]));

        var numeric = Enumerable.Range(0, titles.Length).Select(IsNumeric);
        return new Grid(titles, rows, [.. numeric]);
    }

    /// <summary>The upper left corner of a matrix, with the same decimals in every entry.</summary>
    public static Grid Of(Matrix<double> matrix)
    {
        var rowCount = Math.Min(matrix.RowCount, MostMatrixSide);
        var columnCount = Math.Min(matrix.ColumnCount, MostMatrixSide);
        var corner = matrix.SubMatrix(rowIndex: 0, rowCount, columnIndex: 0, columnCount);

        var rows = NumberText.Aligned(corner.ToRowMajorArray()).Chunk(columnCount);
        var numeric = Enumerable.Repeat(true, columnCount);

        var isCut = rowCount < matrix.RowCount || columnCount < matrix.ColumnCount;
        var note = isCut ? $"The upper left corner of {matrix.RowCount} × {matrix.ColumnCount}." : "";
        return new Grid(Titles: null, [.. rows], [.. numeric], note);
    }

    /// <summary>The grid as an HTML table, with the text of its cells escaped.</summary>
    public string Html()
    {
        var kind = Titles is null ? "matrix" : "frame";
        var head = Titles is null ? "" : $"<thead>{HtmlRow(Titles, tag: "th")}</thead>";
        var body = string.Concat(Rows.Select(row => HtmlRow(row, tag: "td")));
        var note = Note == "" ? "" : $"<p>{Note}</p>";

        // The two ignore classes keep Jupyter from typesetting dollar signs in a cell.
        return $"<table class=\"{kind} tex2jax_ignore mathjax_ignore\">{head}<tbody>\n{body}</tbody></table>{note}";
    }

    /// <summary>The grid as lines of plain text, with each column as wide as its longest cell.</summary>
    public string Text()
    {
        string[][] allRows = Titles is null ? Rows : [Titles, .. Rows];
        var widths = new int[Numeric.Length];
        foreach (var row in allRows)
        {
            for (var j = 0; j < widths.Length; j++)
            {
                widths[j] = Math.Max(widths[j], row[j].Length);
            }
        }

        var lines = allRows.Select(row => TextRow(row, widths)).ToList();
        if (Note != "")
        {
            lines.Add(Note);
        }

        return string.Join('\n', lines);
    }

    /// <summary>An empty cell passes, so that a missing value does not move its column to the left.</summary>
    private static bool LooksNumeric(string cell) =>
        cell == "" || double.TryParse(cell, CultureInfo.InvariantCulture, out _);

    /// <summary>The first values of a column as text. Real numbers are formatted together, to align them.</summary>
    private static string[] FirstCells(DataFrameColumn column, int count)
    {
        var values = Enumerable.Range(0, count).Select(i => column[i]).ToArray();
        var holdsReals = values.All(value => value is null or double);
        if (!holdsReals)
        {
            return Array.ConvertAll(values, NumberText.Of);
        }

        // A zero stands in for a missing value, because it has no say in the number of decimals.
        var numbers = Array.ConvertAll(values, value => value is double number ? number : 0);
        var cells = NumberText.Column(numbers);
        return [.. cells.Select((cell, i) => values[i] is null ? "" : cell)];
    }

    private string HtmlRow(string[] cells, string tag)
    {
        string HtmlCell(string cell, int column)
        {
            var side = Numeric[column] ? "right" : "left";
            return $"<{tag} style=\"text-align:{side}\">{WebUtility.HtmlEncode(cell)}</{tag}>";
        }

        return $"<tr>{string.Concat(cells.Select(HtmlCell))}</tr>\n";
    }

    private string TextRow(string[] cells, int[] widths)
    {
        string Padded(string cell, int column) =>
            Numeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);

        return string.Join(ColumnGap, cells.Select(Padded)).TrimEnd();
    }
}
