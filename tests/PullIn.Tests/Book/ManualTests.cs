using System.Text.RegularExpressions;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The README and the pages of docs/: whatever they show must work as it is written.</summary>
public partial class ManualTests
{
    private static string DocsFolder => Path.Combine(Tool.Checkout, "docs");

    private static string[] Pages =>
        [Path.Combine(Tool.Checkout, "README.md"), .. Directory.GetFiles(DocsFolder, "*.md").Order()];

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_snippets_run()
    {
        // The cells of the page on Jupyter need F#, and run in JupyterTests.
        var pages = Pages.Where(page => Path.GetFileName(page) != "jupyter.md");
        var snippets = pages.SelectMany(page => TextsIn(page, Snippet())).ToArray();
        Assert.NotEmpty(snippets);

        using var scratch = new Scratch();
        var notebook = scratch.Notebook("manual.ipynb", ["#!import setup.dib", .. snippets]);

        Tool.Start(scratch.Folder, "run", notebook).Succeeded();
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_commands_run()
    {
        // These are the files that the manual's commands expect in the reader's folder.
        using var scratch = new Scratch();
        SimulatedReceivers.Write(scratch.Folder, Scenario.Default);
        scratch.Write("class.csv", "id\nfirst");
        scratch.Write("a.csv", "3.38,-1.42");
        scratch.Write("Q.csv", "4.97,3.87\n3.87,3.02");

        var commandLines = Pages.SelectMany(page => TextsIn(page, Command()));
        var commands = commandLines.Select(Words).Where(CanRunAsWritten).ToArray();

        // A count outside this range would mean that the pattern no longer finds the commands.
        Assert.InRange(commands.Length, 12, 99);
        Assert.All(commands, words => Tool.Start(scratch.Folder, [.. words.Select(WithPathInCheckout)]).Succeeded());
    }

    [Fact]
    public void The_sample_files_hold_one_solution()
    {
        var texts = TextsIn(Path.Combine(DocsFolder, "formats.md"), SampleFile());

        var samples = texts.Select(text => FloatSolutionFile.Parse(text)).ToArray();

        Assert.NotEmpty(samples);
        foreach (var sample in samples)
        {
            Assert.Equal([3.38, -1.42], sample.Ambiguities);
            Assert.Equal([4.97, 3.87, 3.87, 3.02], sample.Covariance.ToMatrix().Enumerate());
        }
    }

    [Fact]
    public void The_links_lead_somewhere()
    {
        var brokenLinks = Pages.SelectMany(BrokenLinksIn);

        Assert.Empty(brokenLinks);
    }

    /// <summary>What the group "text" of a pattern holds, at each place of a page where the pattern matches.</summary>
    private static IEnumerable<string> TextsIn(string page, Regex pattern) =>
        pattern.Matches(File.ReadAllText(page)).Select(match => match.Groups["text"].Value);

    private static string[] Words(string commandLine) => commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// A command without arguments is mostly just a mention, and `jupyter` would never end. One with a placeholder
    /// needs the reader's own files.
    /// </summary>
    private static bool CanRunAsWritten(string[] words) => words.Length > 1 && !words.Any(Placeholder().IsMatch);

    /// <summary>The commands run in a scratch folder, so a file of the checkout needs its full path.</summary>
    private static string WithPathInCheckout(string word)
    {
        var path = Path.Combine(Tool.Checkout, word);
        var namesFileOfCheckout = word.Contains('/') && File.Exists(path);
        return namesFileOfCheckout ? path : word;
    }

    private static IEnumerable<string> BrokenLinksIn(string page)
    {
        var links = LocalLink().Matches(File.ReadAllText(page));
        var broken = links.Where(link => !LeadsSomewhere(link, page));
        return broken.Select(link => $"{Path.GetFileName(page)}: {link.Value}");
    }

    /// <summary>The link's file or folder must exist, and so must its heading, if it names one in Markdown.</summary>
    private static bool LeadsSomewhere(Match link, string page)
    {
        var relativePath = link.Groups["path"].Value;
        var target = relativePath == "" ? page : Path.Combine(Path.GetDirectoryName(page), relativePath);
        if (!Path.Exists(target))
        {
            return false;
        }

        var anchor = link.Groups["anchor"];
        var namesHeading = anchor.Success && target.EndsWith(".md", StringComparison.Ordinal);
        if (!namesHeading)
        {
            return true;
        }

        var headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
        return headings.Select(AnchorOf).Contains(anchor.Value);
    }

    /// <summary>The anchor that a git host gives a heading: "## What's new" has "#whats-new".</summary>
    private static string AnchorOf(string heading)
    {
        static bool IsKept(char character) => char.IsLetterOrDigit(character) || character is ' ' or '-';

        var words = string.Concat(heading.ToLowerInvariant().Where(IsKept)).Trim();
        return "#" + words.Replace(' ', '-');
    }

    // A command at the start of a line or in backticks, up to its end or a comment, as in `pullin rates Q.csv`.
    [GeneratedRegex(@"(?:^|`)pullin (?<text>[^`#\n]+)", RegexOptions.Multiline)]
    private static partial Regex Command();

    // Capitals stand for the reader's own files, as in FILE or [DIR]. The option --check would run every chapter.
    [GeneratedRegex(@"^\[?[A-Z]{3,}|^--check")]
    private static partial Regex Placeholder();

    // A fenced block that starts with ```json or ```text.
    [GeneratedRegex("```(?:json|text)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex SampleFile();

    // A fenced block that starts with ```csharp.
    [GeneratedRegex("```csharp\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();

    // The address of a Markdown link without a scheme such as https:, as in [formats](formats.md#tables).
    [GeneratedRegex(@"\]\((?<path>[^):#]*)(?<anchor>#[^)]*)?\)")]
    private static partial Regex LocalLink();
}
