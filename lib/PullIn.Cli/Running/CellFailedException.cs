using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>A cell of a notebook failed. The message names the cell by its number and its first line.</summary>
internal sealed class CellFailedException(Notebook notebook, Cell cell, CellFailure failure)
    : Exception(Describe(notebook, cell, failure))
{
    private static string Describe(Notebook notebook, Cell cell, CellFailure failure)
    {
        var firstLine = cell.Source.Trim().Split('\n')[0];
        return $"{notebook.Name}, cell {cell.Number} (`{Names.Excerpt(firstLine)}`) failed:\n{failure.Message}";
    }
}
