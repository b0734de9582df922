using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// Refuses a master notebook whose copies would leak a solution, or could not be graded. It checks the markers, which
/// are lines such as <c>// BEGIN SOLUTION</c>, and the metadata in which nbgrader records each cell's part and points.
/// </summary>
internal static class MasterCheck
{
    /// <summary>Fails with the first fault that it finds. The path is only for the message.</summary>
    public static void Verify(Notebook master, string path)
    {
        if (CopyStamp.Of(master).StudentId is not null)
        {
            throw new InvalidInputException($"{path}: This is a student's copy, so it is no master notebook.");
        }

        var cells = GradedCell.AllOf(master);
        if (!cells.Any(cell => cell.CarriesPoints))
        {
            throw new InvalidInputException(
                $"{path}: No cell has points in nbgrader's metadata, so it is no master notebook."
            );
        }

        foreach (var cell in cells)
        {
            var fault = FaultOfMarkers(cell) ?? FaultOfMetadata(cell, cells);
            if (fault is not null)
            {
                throw new InvalidInputException($"{path}: Cell {cell.Cell.Number} {fault}.");
            }
        }
    }

    /// <summary>What is wrong with the markers, as the end of a sentence about the cell, or null.</summary>
    private static string? FaultOfMarkers(GradedCell cell)
    {
        if (RegionMarker.HasStrayMarker(cell.Cell.Source))
        {
            return "has a marker that does not stand on a line of its own";
        }

        var markers = RegionMarker.AllIn(cell.Cell.Source);
        if (!markers.Chunk(2).All(EnclosesOneRegion))
        {
            return "has BEGIN and END markers that do not pair up";
        }

        var regions = markers.Select(marker => marker.Region).ToArray();
        if (regions.Contains(RegionMarker.Solution) && !cell.IsAnswer)
        {
            return "holds a solution, but its metadata do not make it an answer";
        }

        if (regions.Contains(RegionMarker.HiddenTests) && !cell.IsTest)
        {
            return "holds hidden tests, but its metadata do not make it a test";
        }

        return null;
    }

    private static bool EnclosesOneRegion(RegionMarker[] pair) =>
        pair is [var first, var second] && first.Begins && !second.Begins && first.Region == second.Region;

    /// <summary>What is wrong with nbgrader's metadata, as the end of a sentence about the cell, or null.</summary>
    private static string? FaultOfMetadata(GradedCell cell, GradedCell[] allCells)
    {
        if (cell.Metadata is null)
        {
            return null;
        }

        if (cell.Metadata["schema_version"]?.ToString() != "3")
        {
            return "is not in nbgrader's schema version 3. `nbgrader update` converts it";
        }

        var needsId = cell.IsAnswer || cell.CarriesPoints;
        if (needsId && !HasOwnId(cell, allCells))
        {
            return $"needs a grade_id of its own, not '{Names.Excerpt(cell.Id)}'";
        }

        if (cell.CarriesPoints && !GradedCell.IsPlausiblePoints(cell.Points))
        {
            return "needs a number of points";
        }

        return null;
    }

    private static bool HasOwnId(GradedCell cell, GradedCell[] allCells) =>
        cell.Id != "" && allCells.Count(other => other.Id == cell.Id) == 1;
}
