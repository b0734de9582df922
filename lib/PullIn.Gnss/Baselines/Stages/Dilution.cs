namespace PullIn.Gnss;

/// <summary>How much the directions of the satellites magnify errors of the ranges into errors of a position.</summary>
internal static class Dilution
{
    // East, north, up and the receiver's clock.
    private const int Unknowns = 4;

    /// <summary>
    /// The geometric dilution of precision (GDOP) of the satellites that have a phase: the root of the trace of
    /// (AᵀA)⁻¹, where A has a row for each satellite, with the unit vector towards it and a 1 for the clock.
    /// </summary>
    /// <exception cref="InvalidInputException">These satellites do not determine a position.</exception>
    public static double Geometric(IEnumerable<Link> links)
    {
        var satellites = Link.OnePerSatellite(links.Where(link => link.Phase is not null));

        // AᵀA is inverted through its factors L D Lᵀ. That reverses the order of the unknowns, which makes no
        // difference to the trace.
        var normal = Factor.Of(NormalMatrix(satellites), Unknowns);
        var inverseFactor = new Factor(Unknowns);
        normal.InvertInto(inverseFactor, scale: 1);
        var inverse = inverseFactor.Product();

        var trace = 0.0;
        for (var i = 0; i < Unknowns; i++)
        {
            trace += inverse[i * Unknowns + i];
        }

        return Math.Sqrt(trace);
    }

    /// <summary>AᵀA, row after row.</summary>
    private static double[] NormalMatrix(Link[] satellites)
    {
        var normal = new double[Unknowns * Unknowns];
        foreach (var link in satellites)
        {
            double[] row = [.. link.Direction.LineOfSight(), 1];
            for (var i = 0; i < Unknowns; i++)
            {
                for (var j = 0; j < Unknowns; j++)
                {
                    normal[i * Unknowns + j] += row[i] * row[j];
                }
            }
        }

        return normal;
    }
}
