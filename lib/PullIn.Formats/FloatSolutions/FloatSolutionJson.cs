using System.Text.Json;

namespace PullIn.Formats;

/// <summary>Writes a float solution in PullIn's own JSON format, which <see cref="JsonArrays"/> reads back.</summary>
internal static class FloatSolutionJson
{
    /// <summary>The version of the format that is written, and the only one that is read.</summary>
    public const int Version = 1;

    /// <summary>The solution as UTF-8, with every digit kept.</summary>
    /// <param name="solution">The float solution, with or without a baseline.</param>
    /// <param name="remarks">Writes further members, which go before the arrays and are ignored on reading.</param>
    public static byte[] Write(FloatSolution solution, Action<Utf8JsonWriter>? remarks = null)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            remarks?.Invoke(json);
            WriteArrays(json, solution);
            json.WriteEndObject();
        }

        return stream.ToArray();
    }

    private static void WriteArrays(Utf8JsonWriter json, FloatSolution solution)
    {
        // The joint covariance has the ambiguities first and the baseline after them.
        var joint = solution.JointCovariance;
        var ambiguityCount = solution.Covariance.Dimension;
        var ambiguities = Enumerable.Range(0, ambiguityCount).ToArray();
        var baseline = Enumerable.Range(ambiguityCount, joint.Dimension - ambiguityCount).ToArray();

        json.WritePropertyName(ArrayNames.Ambiguities);
        WriteList(json, solution.Ambiguities);
        WriteBlock(json, ArrayNames.Covariance, joint, rows: ambiguities, columns: ambiguities);

        if (solution.HasBaseline)
        {
            json.WritePropertyName(ArrayNames.Baseline);
            WriteList(json, solution.FloatBaseline.Values);
            WriteBlock(json, ArrayNames.BaselineCovariance, joint, rows: baseline, columns: baseline);
            WriteBlock(json, ArrayNames.BaselineAmbiguityCovariance, joint, rows: baseline, columns: ambiguities);
        }
    }

    /// <summary>Writes some rows and columns of a matrix under a key, as a list of rows.</summary>
    private static void WriteBlock(Utf8JsonWriter json, string key, Covariance matrix, int[] rows, int[] columns)
    {
        json.WriteStartArray(key);
        foreach (var row in rows)
        {
            WriteList(json, columns.Select(column => matrix[row, column]));
        }

        json.WriteEndArray();
    }

    private static void WriteList(Utf8JsonWriter json, IEnumerable<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteNumberValue(value);
        }

        json.WriteEndArray();
    }
}
