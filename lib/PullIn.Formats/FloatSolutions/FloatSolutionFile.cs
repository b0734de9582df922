using System.Diagnostics;
using System.Text;

namespace PullIn.Formats;

/// <summary>
/// Float solutions as users have them: JSON, CSV and other tables, pasted MATLAB or NumPy arrays, .npy, .npz and .mat.
/// The format is told from the content, never from the name.
/// </summary>
/// <remarks>
/// A float solution is the real-valued estimate of the ambiguities, with its covariance. It may also have a baseline:
/// the other parameters that were estimated with them, such as a position.
/// Where a file has two readings and nothing speaks for one of them, neither is taken. Reading has five stages.
/// <list type="number">
/// <item>Decode: the bytes become text, or are recognised as a binary container.</item>
/// <item>Split: text becomes lines and fields, or is recognised as JSON or as pasted code.</item>
/// <item>Find the blocks: every format gives up its arrays of numbers, with their names if it has any.</item>
/// <item>Choose: the ambiguities, the covariance and the baseline are picked from the arrays of all files.</item>
/// <item>Validate: the chosen numbers become a float solution, or are refused with the likely cause.</item>
/// </list>
/// </remarks>
public static class FloatSolutionFile
{
    /// <summary>Reads a float solution. A doubtful reading is noted on standard error.</summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read or is no float solution. The message names file, place and cause.
    /// </exception>
    public static FloatSolution Load(string path) => Load([path], needsAmbiguities: true, Console.Error.WriteLine);

    /// <summary>Reads the ambiguities from one file and their covariance from another, in either order.</summary>
    /// <exception cref="InvalidInputException">
    /// A file cannot be read, or the two make no float solution. The message names file, place and cause.
    /// </exception>
    public static FloatSolution Load(string path, string otherPath) =>
        Load([path, otherPath], needsAmbiguities: true, Console.Error.WriteLine);

    /// <summary>Reads only the covariance of the ambiguities, from a file that need not hold their values.</summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read or holds no covariance. The message names file, place and cause.
    /// </exception>
    public static Covariance LoadCovariance(string path) =>
        Load([path], needsAmbiguities: false, Console.Error.WriteLine).Covariance;

    /// <summary>Reads a float solution from text.</summary>
    /// <exception cref="InvalidInputException">
    /// The text is no float solution. The message names place and cause.
    /// </exception>
    public static FloatSolution Parse(string text)
    {
        var arrays = ArraysIn(text);
        return SolutionFrom(arrays, needsAmbiguities: true, warning => Console.Error.WriteLine(warning.Message));
    }

    /// <summary>A float solution as JSON, with every digit kept.</summary>
    public static string ToJson(FloatSolution solution) => Encoding.UTF8.GetString(FloatSolutionJson.Write(solution));

    /// <summary>Reads one float solution from the arrays of all the files together.</summary>
    /// <param name="paths">The files, in any order and of any formats.</param>
    /// <param name="needsAmbiguities">If false, a covariance alone will do, and its ambiguities are zero.</param>
    /// <param name="warn">Gets a line for each doubtful reading.</param>
    internal static FloatSolution Load(string[] paths, bool needsAmbiguities, Action<string> warn)
    {
        var arrays = new List<NumberArray>();
        foreach (var path in paths)
        {
            var arraysOfFile = InputFile.ReadBytes(path, parse: bytes => ArraysIn(bytes));
            arrays.AddRange(arraysOfFile);
        }

        var allPaths = string.Join(" and ", paths);
        void WarnWithPaths(ReadingWarning warning) => warn($"{allPaths}: {warning.Message}");
        return InputFile.WithPathInRefusal(allPaths, () => SolutionFrom(arrays, needsAmbiguities, WarnWithPaths));
    }

    /// <summary>Decodes a file and finds its arrays. A binary container has nothing to split.</summary>
    internal static List<NumberArray> ArraysIn(byte[] bytes)
    {
        try
        {
            return ContentDecoder.Decode(bytes) switch
            {
                FileContent.Mat mat => MatFile.Arrays(mat.Bytes),
                FileContent.Npy npy => [NpyFile.Read(npy.Bytes, name: "")],
                FileContent.Npz npz => NpzFile.Arrays(npz.Bytes),
                FileContent.PlainText plain => ArraysIn(plain.Text),
                _ => throw new UnreachableException(),
            };
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            // The bytes are in memory already, so these errors can only come from unpacking gzip, zip or zlib.
            throw new FileFault.DamagedCompression().Refusal(error);
        }
    }

    /// <summary>Splits a text and finds its arrays.</summary>
    internal static List<NumberArray> ArraysIn(string text)
    {
        var arrays = TextSplitter.Split(text) switch
        {
            SplitText.Json json => JsonArrays.Find(json.Text),
            SplitText.Pasted pasted => PastedArrays.Find(pasted.Code),
            SplitText.Table table => TableArrays.Find(table),
            _ => throw new UnreachableException(),
        };

        // An object without arrays is let through, so that the next stage can say which key it lacks.
        if (arrays.Count == 0 && !TextSplitter.OpensWithBrace(text))
        {
            throw new TextFault.NoNumbers().Refusal();
        }

        return arrays;
    }

    /// <summary>Chooses among the arrays and validates the choice: first the ambiguities, then the baseline.</summary>
    internal static FloatSolution SolutionFrom(
        IReadOnlyList<NumberArray> arrays,
        bool needsAmbiguities,
        Action<ReadingWarning> warn
    )
    {
        var catalogue = new ArrayCatalogue(arrays);
        var chosen = ArrayChooser.Choose(catalogue, warn);
        var solution = SolutionValidator.Validate(chosen, needsAmbiguities);
        if (chosen.Ambiguities is null)
        {
            return solution;
        }

        var baseline = BaselineChooser.Choose(catalogue, solution.Covariance.Dimension);
        return baseline is null ? solution : SolutionValidator.ValidateWithBaseline(solution, baseline);
    }
}
