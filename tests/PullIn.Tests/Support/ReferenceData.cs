using System.Text.Json;
using System.Text.Json.Nodes;

namespace PullIn.Tests;

/// <summary>
/// Outside cases, read in place from the folder that PULLIN_REFERENCE_DATA names. Its subfolders of float solutions
/// each have an expected.json, which holds the known answers for each file: { "delft-3.json": { "candidates": … } }.
/// </summary>
public static class ReferenceData
{
    private const string Missing = "PULLIN_REFERENCE_DATA is not set.";

    private static readonly string[] SolutionFolders = ["published", "simulated"];

    private static string Root => Environment.GetEnvironmentVariable("PULLIN_REFERENCE_DATA");

    private static bool IsMissing => string.IsNullOrEmpty(Root);

    /// <summary>The float solutions that have a known answer with this key, as "published/delft-3.json".</summary>
    public static IEnumerable<TheoryDataRow<string>> Cases(string key)
    {
        // A theory with no rows would fail, so it gets one that reports itself skipped.
        if (IsMissing)
        {
            yield return new TheoryDataRow<string>("none") { Skip = Missing };
            yield break;
        }

        foreach (var folder in SolutionFolders)
        {
            foreach (var (file, answers) in AnswersIn(folder))
            {
                if (answers[key] is not null)
                {
                    yield return new TheoryDataRow<string>($"{folder}/{file}");
                }
            }
        }
    }

    /// <summary>The full path of a reference file. Without the reference data, the calling test is skipped.</summary>
    public static string PathOf(string name)
    {
        Assert.SkipWhen(IsMissing, Missing);
        return Path.Combine(Root, name);
    }

    /// <summary>One known answer for a case that <see cref="Cases"/> has named.</summary>
    public static T Expected<T>(string name, string key)
    {
        var folder = Path.GetDirectoryName(name);
        var file = Path.GetFileName(name);
        var answers = AnswersIn(folder)[file];
        return answers[key].Deserialize<T>();
    }

    private static JsonObject AnswersIn(string folder)
    {
        var text = File.ReadAllText(PathOf($"{folder}/expected.json"));
        return JsonNode.Parse(text).AsObject();
    }
}
