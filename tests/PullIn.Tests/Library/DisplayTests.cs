using PullIn.Notebooks;

namespace PullIn.Tests;

/// <summary>What appears under a cell: tables, text that must stay text, and false claims.</summary>
public class DisplayTests
{
    private const string Hostile = "</script><img src=x onerror=alert(1)>";

    [Fact]
    public void Text_stays_text_in_a_table()
    {
        var table = Table.Rows(titles: [Hostile], [Hostile]);

        var html = Rendering.Html(table);

        Assert.DoesNotContain("<img", html);
    }

    [Fact]
    public void Text_stays_text_in_a_chart()
    {
        var figure = Plot.Figure(title: Hostile, x: Hostile, y: Hostile)
            .Line(Hostile, x: [0], y: [0], Colour.Ink)
            .Label(Hostile, at: [0, 0])
            .Note(Hostile, at: [0, 0], Side.Left)
            .XNames(Hostile);
        var withSliderAndCaption = Plot.Slider([(Hostile, figure)]).Caption(Hostile);

        var html = Rendering.Html(withSliderAndCaption);

        // The second form is a tag inside the chart's JSON, which the browser would pass over but Plotly would read.
        Assert.DoesNotContain("<img", html);
        Assert.DoesNotContain("\\u003cimg", html);
    }

    [Fact]
    public void A_table_aligns_its_numbers_and_keeps_small_ones()
    {
        var table = Table.Rows(titles: ["name", "x", "rate"], ["a", 1.5, 0.5], ["b", 10.25, 4.945271e-9]);

        var text = Rendering.Text(table);

        const string Expected = """
            name      x        rate
            a      1.50         0.5
            b     10.25  4.94527e-9
            """;
        Assert.Equal(Expected.ReplaceLineEndings("\n"), text);
    }

    [Fact]
    public void A_growing_table_rounds_what_it_shows_and_keeps_the_digits()
    {
        var table = Table.WithColumns("k", "error", "place");
        table.Add(1, -0.0004, new[] { 0.5, 2.0 });
        table.Add(20, 1.23456, null);

        table.Format("F2");

        const string Expected = """
             k  error  place
             1   0.00  (0.50, 2.00)
            20   1.23
            """;
        Assert.Equal(Expected.ReplaceLineEndings("\n"), Rendering.Text(table));
        Assert.Equal(1.23456, table.ToFrame()["error"][1]);
    }

    [Fact]
    public void A_growing_table_refuses_a_short_row()
    {
        var table = Table.WithColumns("k", "error");

        var refusal = Assert.Throws<InvalidInputException>(() => table.Add(1));

        Assert.Contains("2 columns, but this row has 1", refusal.Message);
    }

    [Fact]
    public void A_growing_table_refuses_to_format_an_unknown_column()
    {
        var table = Table.WithColumns("k", "error");

        Expect.Refusal("no column 'eror'", () => table.Format("F2", "eror"));
    }

    [Fact]
    public void A_sweep_shows_as_its_table()
    {
        var sweep = Sweep.Over(Gnss.Scenario.Default, ("epochs", new[] { 1, 2 }));

        var html = Rendering.Html(sweep);

        Assert.Contains(typeof(Sweep), Rendering.Types);
        Assert.Equal(Rendering.Html(sweep.ToFrame()), html);
    }

    [Fact]
    public void A_false_claim_fails()
    {
        Assert.Throws<FalseClaimException>(() => Check.That(holds: false, "claim"));
        Assert.Throws<FalseClaimException>(() => Check.Close(actual: 1, expected: 1.1, tolerance: 0.01, "claim"));
    }

    [Fact]
    public void A_claim_fails_when_its_numbers_cannot_be_compared()
    {
        const double Tolerance = 0.01;
        double[] nothing = [];

        Assert.Throws<FalseClaimException>(() => Check.Close(actual: double.NaN, expected: 1, Tolerance, "claim"));
        Assert.Throws<FalseClaimException>(() => Check.Close(actual: [1, 2], expected: [1], Tolerance, "claim"));
        Assert.Throws<FalseClaimException>(() => Check.Close(actual: nothing, expected: nothing, Tolerance, "claim"));
    }
}
