using System.Text.Json.Nodes;
using Plotly.NET;
using PullIn.Gnss;
using PullIn.Notebooks;
using Figure = PullIn.Notebooks.Figure;

namespace PullIn.Tests;

/// <summary>What a figure becomes: its HTML, its plain text, and the JSON that Plotly draws.</summary>
public class ChartTests
{
    private static readonly Figure Empty = Plot.Figure("Title", "x", "y");

    [Fact]
    public void A_caption_stands_below_the_chart_and_is_its_text_alternative()
    {
        var figure = Empty.Caption("See the\n   \"peak\".");

        var html = Rendering.Html(figure);

        Assert.Contains(">See the &quot;peak&quot;.</figcaption>", html);
        Assert.Contains("role=\"img\" aria-label=\"Title. See the &quot;peak&quot;.\"", html);
        Assert.Equal("Chart: Title\nSee the \"peak\".", Rendering.Text(figure));
    }

    [Fact]
    public void A_row_takes_its_figures_captions_unless_it_has_its_own()
    {
        var row = Plot.Row(Empty.Caption("One."), Empty.Caption("Two."));

        var captionedRow = row.Caption("Both.");

        Assert.EndsWith("\nOne. Two.", Rendering.Text(row));
        Assert.EndsWith("\nBoth.", Rendering.Text(captionedRow));
    }

    [Fact]
    public void A_slider_survives_as_Plotlys_own_in_a_plain_chart()
    {
        var oneLayer = Empty.Point(name: "", at: [0, 0], Colour.Ink);
        var twoLayers = oneLayer.Segment(name: "", from: [0, 0], to: [1, 1], Colour.Ink);

        var chart = Json(Plot.Slider([("first", oneLayer), ("second", twoLayers)]));

        // The second argument of a step says which of the three layers it shows.
        var steps = chart["layout"]["sliders"][0]["steps"];
        Assert.Equal("[true,false,false]", steps[0]["args"][1].ToJsonString());
        Assert.Equal("[false,true,true]", steps[1]["args"][1].ToJsonString());
    }

    [Fact]
    public void A_satellites_name_avoids_its_neighbour()
    {
        // The second satellite stands just above the first on the map, where the first one's name would go.
        Direction[] sky = [new(Azimuth: 180, Elevation: 40), new(Azimuth: 180, Elevation: 48)];

        var chart = Json(Plot.NumberedSky("Sky", sky));

        // The satellites are the last layer, in front of the rings and the compass.
        var satellites = chart["data"].AsArray()[^1];
        Assert.Equal("[\"bottom center\",\"top center\"]", satellites["textposition"].ToJsonString());
    }

    [Fact]
    public void Chart_values_keep_the_digits_that_tell_them_apart()
    {
        double[] millimetresApart = [3978241.958, 3978241.961, double.NaN];

        var drawn = ForPlotly.Numbers(millimetresApart);

        Assert.Equal([3978241.958, 3978241.961, null], drawn);
    }

    private static JsonNode Json(Figure figure) => JsonNode.Parse(GenericChart.toFigureJson(figure.ToChart()));
}
