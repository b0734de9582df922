namespace PullIn.Notebooks;

/// <summary>The bins of a histogram: a range, cut into a number of equal parts.</summary>
internal sealed class HistogramBins(double from, double to, int binCount)
{
    private readonly double binWidth = (to - from) / binCount;

    public IEnumerable<double> Centres() => Enumerable.Range(0, binCount).Select(bin => from + (bin + 0.5) * binWidth);

    /// <summary>
    /// For each bin, its share of the values divided by its width. Values outside the range count towards the total,
    /// so the result can be compared with a probability density.
    /// </summary>
    public double[] Densities(IEnumerable<double> values)
    {
        var counts = new long[binCount];
        var total = 0L;
        foreach (var value in values)
        {
            total++;
            if (value >= from && value < to)
            {
                counts[BinOf(value)]++;
            }
        }

        return Array.ConvertAll(counts, count => count / (total * binWidth));
    }

    private int BinOf(double value)
    {
        var bin = (int)((value - from) / binWidth);

        // Rounding can carry a value just below the upper end past the last bin.
        return Math.Min(binCount - 1, bin);
    }
}
