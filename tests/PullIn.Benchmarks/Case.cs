using PullIn.Formats;

namespace PullIn.Benchmarks;

/// <summary>One float solution to measure on, under the name of its file.</summary>
internal sealed record Case(string Name, FloatSolution Solution)
{
    /// <summary>The number of ambiguities.</summary>
    public int N => Solution.Covariance.Dimension;

    /// <summary>The covariance row by row. It is symmetric, so RTKLIB can read this column by column.</summary>
    public double[] Entries { get; } = Solution.Covariance.ToMatrix().ToRowMajorArray();

    /// <summary>The covariance as the rows from which a user makes a new <see cref="Covariance"/>.</summary>
    public double[][] Rows { get; } = Solution.Covariance.ToMatrix().ToRowArrays();

    /// <summary>The float solutions of a folder, smallest first. Other files are passed over with a note.</summary>
    public static Case[] LoadAll(string folder)
    {
        var cases = new List<Case>();
        foreach (var path in Directory.GetFiles(folder).Order(StringComparer.Ordinal))
        {
            try
            {
                var solution = FloatSolutionFile.Load(path);
                cases.Add(new Case(Path.GetFileNameWithoutExtension(path), solution));
            }
            catch (InvalidInputException)
            {
                Console.Error.WriteLine($"{Path.GetFileName(path)}: not a float solution, passed over");
            }
        }

        if (cases.Count == 0)
        {
            throw new InvalidInputException($"{folder} holds no float solution.");
        }

        return [.. cases.OrderBy(each => each.N)];
    }

    /// <summary>Whether RTKLIB finds the best two candidates for the file's own float vector, or gives up.</summary>
    public bool RtklibFinishes()
    {
        const int count = 2;
        var candidates = new double[count * N];
        var squaredNorms = new double[count];
        return Rtklib.Lambda(N, count, Solution.Ambiguities, Entries, candidates, squaredNorms) == Rtklib.Finished;
    }
}
