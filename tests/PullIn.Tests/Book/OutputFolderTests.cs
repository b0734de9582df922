using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>What the tool writes into a user's folder, and what it must leave alone there.</summary>
public sealed class OutputFolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void A_rebuild_replaces_its_own_files_and_no_others()
    {
        var folder = new OutputFolder(scratch.Folder, "book");
        scratch.Write("notes.txt", "mine");
        folder.Write(new Dictionary<string, byte[]> { ["a"] = [1], ["old"] = [1] });

        // The second build no longer has the file "old". The hidden file is the tool's list of what it wrote.
        folder.Write(new Dictionary<string, byte[]> { ["a"] = [2] });
        var fileNames = Directory.GetFiles(scratch.Folder).Select(Path.GetFileName);
        Assert.Equal([".pullin-book", "a", "notes.txt"], fileNames.Order(StringComparer.Ordinal));

        // A build that would replace the user's file writes nothing at all.
        var clashingBuild = new Dictionary<string, byte[]> { ["a"] = [3], ["notes.txt"] = [3] };
        Assert.Throws<InvalidInputException>(() => folder.Write(clashingBuild));
        Assert.Equal([2], File.ReadAllBytes(scratch.PathOf("a")));

        // One of the tool's own files becomes the user's as soon as the user edits it.
        scratch.Write("a", "edited");
        Assert.Throws<InvalidInputException>(folder.RefuseEdits);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_failing_chapter_leaves_no_book()
    {
        scratch.Write("setup.dib", "");
        scratch.Notebook("01-a.ipynb", "# A", "1");
        scratch.Notebook("02-b.ipynb", "# B", "nonsense");

        var result = Tool.Start(scratch.Folder, "book");

        Assert.Equal(1, result.Status);
        Assert.Contains("02-b.ipynb, cell 2", result.Error);
        Assert.False(Directory.Exists(scratch.PathOf("book")));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_claim_for_the_defaults_fails_the_book_but_not_a_run_with_other_settings()
    {
        File.WriteAllBytes(scratch.PathOf("setup.dib"), Chapters.OwnSetup);
        const string Claim = "Check.ForDefaults(seed == 1).That(seed < 0, \"the seed is negative\");";
        var chapter = scratch.Notebook("01-a.ipynb", "#!import setup.dib", "//parameters\nint seed = 1;", Claim);

        var book = Tool.Start(scratch.Folder, "book");
        var run = Tool.Start(scratch.Folder, "run", chapter, "--set", "seed=2");

        Assert.Equal(1, book.Status);
        Assert.Contains("This claim is false: the seed is negative", book.Error);
        Assert.Equal("○ Does not apply with changed settings: the seed is negative\n", run.Succeeded().Out);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Refreshing_redraws_only_the_chart_that_changed()
    {
        Tool.Needs(ChartCamera.Chromium is not null, "Chromium");
        const string FirstChart = "Plot.Plane(\"one\", 1).IntegerGrid(1)";
        const string SecondChart = "Plot.Plane(\"two\", 2).IntegerGrid(1)";
        var path = scratch.Notebook("a.ipynb", "#!import setup.dib", FirstChart, SecondChart);

        var firstRefresh = Tool.Start(scratch.Folder, "refresh", path);
        Assert.Contains("2 charts drawn", firstRefresh.Succeeded().Out);

        // The second chart, which is in cell 3, gets a wider grid.
        var edited = File.ReadAllText(path).Replace("2).IntegerGrid(1)", "2).IntegerGrid(2)");
        File.WriteAllText(path, edited);

        var check = Tool.Start(scratch.Folder, "refresh", path, "--check");
        Assert.Equal(1, check.Status);
        Assert.Contains("stale outputs in cell 3.", check.Out);

        var secondRefresh = Tool.Start(scratch.Folder, "refresh", path);
        Assert.Contains("1 charts drawn", secondRefresh.Succeeded().Out);
    }

    [Fact]
    public void A_users_own_kernel_is_kept()
    {
        var kernelSpec = scratch.Write("kernels/.net-csharp/kernel.json", "mine");

        Expect.Refusal("every network interface", () => KernelSpec.Register(scratch.Folder, TextWriter.Null));

        Assert.Equal("mine", File.ReadAllText(kernelSpec));
    }

    public void Dispose() => scratch.Dispose();
}
