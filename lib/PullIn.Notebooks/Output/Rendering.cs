using System.Net;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;
using Plotly.NET;

namespace PullIn.Notebooks;

/// <summary>
/// How values appear under a cell. setup.dib hands these methods to the kernel, so that this library need not depend
/// on it.
/// </summary>
public static class Rendering
{
    /// <summary>The types that <see cref="Html"/> and <see cref="Text"/> know.</summary>
    public static IReadOnlyList<Type> Types { get; } =
    [
        typeof(Figure),
        typeof(Panels),
        typeof(GenericChart),
        typeof(DataFrame),
        typeof(Covariance),
        typeof(Probability),
        typeof(IntegerSolution),
        typeof(Matrix<double>),
        typeof(Vector<double>),
        typeof(double[]),
        typeof(long[]),
        typeof(long[,]),
        typeof(GrowingTable),
        typeof(Sweep),
    ];

    /// <summary>A value as HTML. All text in it is escaped.</summary>
    public static string Html(object value) =>
        value switch
        {
            Figure figure => ChartHtml.Of(figure),
            Panels panels => ChartHtml.Of(panels),
            GenericChart chart => ChartHtml.Of(chart),
            _ => AsGrid(value)?.Html() ?? $"<pre>{WebUtility.HtmlEncode(Text(value))}</pre>",
        };

    /// <summary>A value as plain text. Of a chart, its title and caption.</summary>
    public static string Text(object value) =>
        value switch
        {
            Figure figure => $"Chart: {figure.Content.Title}\n{figure.Content.Caption}".TrimEnd(),
            Panels panels => $"Charts: {Titles(panels)}\n{panels.CaptionText}".TrimEnd(),
            GenericChart => "Chart",
            _ => AsGrid(value)?.Text() ?? NumberText.Of(value),
        };

    private static string Titles(Panels panels) => string.Join("; ", panels.Figures.Select(figure => figure.Title));

    /// <summary>The cells of a value that shows in rows and columns, or null for any other value.</summary>
    private static Grid? AsGrid(object value) =>
        value switch
        {
            DataFrame frame => Grid.Of(frame),
            GrowingTable table => table.ToGrid(),
            Sweep sweep => Grid.Of(sweep.ToFrame()),
            Matrix<double> matrix => Grid.Of(matrix),
            Covariance covariance => Grid.Of(covariance.ToMatrix()),
            long[,] integers => Grid.Of(Shorthand.Mat(integers)),
            IntegerSolution solution => CandidatesOf(solution),
            _ => null,
        };

    /// <summary>A row for each candidate, and a warning if the search was cut short.</summary>
    private static Grid CandidatesOf(IntegerSolution solution)
    {
        var table = Table.WithColumns("candidate", "squared distance");
        foreach (var (candidate, squaredNorm) in solution.Candidates.Zip(solution.SquaredNorms))
        {
            table.Add(candidate, squaredNorm);
        }

        var note = solution.IsOptimal ? "" : "The budget ran out: these are not proven to be the best.";
        return table.ToGrid() with { Note = note };
    }
}
