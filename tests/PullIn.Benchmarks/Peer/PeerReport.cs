using System.Text.Json;
using MathNet.Numerics.Statistics;

namespace PullIn.Benchmarks;

/// <summary>
/// The races against RTKLIB, with the geometric means of their ratios. The properties are the members of its JSON form.
/// </summary>
internal sealed class PeerReport(CaseResult[] cases)
{
    // Three systems on three bands have about this many ambiguities.
    private const int LargeDimension = 75;

    private static readonly JsonSerializerOptions JsonStyle = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public double? SolveRatio => Mean(cases.Select(each => each.Solve?.Ratio));

    public double? SolveRatioFrom75 => Mean(LargeCases.Select(each => each.Solve?.Ratio));

    public double? SolveRatioWithNewObjects =>
        Mean(cases.Select(each => each.Solve?.Rtklib / each.Solve?.WithNewObjects));

    public double? SimulationRatio => Mean(cases.Select(each => each.Simulation?.Ratio));

    public bool AnswersAgree => cases.All(each => Agrees(each.Solve) && Agrees(each.Simulation));

    public IReadOnlyList<CaseResult> Cases => cases;

    private IEnumerable<CaseResult> LargeCases => cases.Where(each => each.N >= LargeDimension);

    /// <summary>Prints JSON, or the Markdown table that docs/performance.md has.</summary>
    public void Print(bool asJson)
    {
        if (asJson)
        {
            Console.WriteLine(JsonSerializer.Serialize(this, JsonStyle));
            return;
        }

        Console.WriteLine(
            "| case | n | solve: RTKLIB (µs) | PullIn (µs) | ratio | sample: RTKLIB (µs) | PullIn (µs) | ratio |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var each in cases)
        {
            Console.WriteLine($"| {each.Name} | {each.N} | {Cells(each.Solve)} | {Cells(each.Simulation)} |");
        }

        Console.WriteLine($"| geometric mean | | | | {SolveRatio:F1} | | | {SimulationRatio:F1} |");
        Console.WriteLine();
        Console.Write($"Solving from n = {LargeDimension}: {SolveRatioFrom75:F1}. ");
        Console.Write($"With new objects each time: {SolveRatioWithNewObjects:F1}. ");
        Console.WriteLine($"Answers agree: {AnswersAgree}.");
    }

    /// <summary>The geometric mean of the ratios that are known, or null if none is.</summary>
    private static double? Mean(IEnumerable<double?> ratios)
    {
        var known = ratios.OfType<double>().ToArray();
        return known.Length == 0 ? null : known.GeometricMean();
    }

    /// <summary>A race that was not run has no answers to disagree on.</summary>
    private static bool Agrees(Timing? timing) => timing is null || timing.AnswersAgree;

    /// <summary>The three cells of one race: the two times and their ratio.</summary>
    private static string Cells(Timing? timing)
    {
        if (timing is null)
        {
            return " | | ";
        }

        return $"{Digits(timing.Rtklib)} | {Digits(timing.Pullin)} | {timing.Ratio:F1}";
    }

    /// <summary>
    /// Three significant digits, but a long time is written out in full rather than with an exponent.
    /// </summary>
    private static string Digits(double time) => time >= 100 ? $"{time:F0}" : $"{time:G3}";
}
