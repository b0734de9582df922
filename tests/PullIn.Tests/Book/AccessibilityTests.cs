using Deque.AxeCore.Commons;

namespace PullIn.Tests;

/// <summary>The built book, as axe-core judges it.</summary>
[Trait("Speed", "Slow")]
public class AccessibilityTests(BuiltBook book)
{
    private const string SeriousViolations = """
        axe.run({ resultTypes: ['violations'] }).then(results => results.violations
          .filter(violation => ['serious', 'critical'].includes(violation.impact))
          .map(violation => `${violation.id}, ${violation.nodes.length} times, as in ${violation.nodes[0].html}`))
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    // The two runs between them cover both layouts and both themes.
    [Theory]
    [InlineData(OpenPage.Desktop, "light")]
    [InlineData(OpenPage.Phone, "dark")]
    public async Task Axe_finds_no_serious_violation(int width, string theme)
    {
        await using var browser = await OpenPage.Browser();

        var violations = new List<string>();
        foreach (var file in PagesToJudge())
        {
            await using var open = await OpenPage.At(browser, file, width);
            await open.Page.EvaluateExpressionAsync($"document.documentElement.dataset.theme = '{theme}'");
            await open.Unfold();

            var found = await Violations(open);
            violations.AddRange(found.Select(violation => $"{Path.GetFileName(file)}: {violation}"));
        }

        Assert.True(violations is [], string.Join('\n', violations));
    }

    [Fact]
    public async Task Axe_passes_the_open_search_and_would_notice_a_fault()
    {
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, Path.Combine(book.Folder, "index.html"));

        await open.Page.ClickAsync(".open-search");
        await open.Page.Keyboard.TypeAsync("success rate");
        await open.Page.WaitForSelectorAsync("dialog li");
        Assert.Empty(await Violations(open));

        // A button without a name is a fault that axe must find.
        await open.Page.EvaluateExpressionAsync("document.querySelector('dialog .close').textContent = ''");
        var violation = Assert.Single(await Violations(open));
        Assert.StartsWith("button-name", violation);
    }

    private static async Task<string[]> Violations(OpenPage open)
    {
        // The final 0 is the value of the script, so that the browser has nothing large to send back.
        await open.Page.EvaluateExpressionAsync($"{Axe};0");
        return await open.Ask<string[]>(SeriousViolations);
    }

    /// <summary>The book's own pages, and from the API reference the overview, a class and an enum.</summary>
    private string[] PagesToJudge()
    {
        string[] samplesOfReference = ["index.html", "PullIn.IntegerSolver.html", "PullIn.Notebooks.Dash.html"];
        var referencePages = samplesOfReference.Select(name => Path.Combine(book.Folder, "api", name));
        return [.. Directory.GetFiles(book.Folder, "*.html"), .. referencePages];
    }
}
