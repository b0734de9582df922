using System.Diagnostics;
using System.Text;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The pullin tool, as a user runs it.</summary>
internal static class Tool
{
    // A program that runs for longer is taken to hang. The limit must leave time for a build of the whole book.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>The root of the repository that the tests were built in.</summary>
    public static string Checkout { get; } = FindCheckout();

    /// <summary>Runs a command in this process, which is quick. It suits the commands that run no notebook.</summary>
    public static Outcome Call(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var status = CommandLine.Run(arguments, new Terminal(output, error));
        return new Outcome(status, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command in a process of its own, with this working directory.</summary>
    public static Outcome Start(string folder, params string[] arguments) => Start(folder, environment: [], arguments);

    /// <summary>Likewise, with some environment variables set.</summary>
    public static Outcome Start(string folder, Dictionary<string, string> environment, params string[] arguments)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "pullin.dll");
        return StartProgram(Programs.Find("dotnet"), folder, environment, [tool, .. arguments]);
    }

    /// <summary>Runs any program to its end, and fails the test if it hangs.</summary>
    public static Outcome StartProgram(
        string program,
        string folder,
        Dictionary<string, string> environment,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        // Both streams are read while the program runs, since it would stop once either pipe was full.
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();

        var hasEnded = process.WaitForExit(Patience);
        if (!hasEnded)
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', arguments)} hangs.");
        }

        return new Outcome(
            process.ExitCode,
            output.Result.ReplaceLineEndings("\n"),
            error.Result.ReplaceLineEndings("\n")
        );
    }

    /// <summary>
    /// Skips the test if something it needs is not installed. CI installs everything, so there it fails.
    /// </summary>
    public static void Needs(bool installed, string what)
    {
        var isCi = Environment.GetEnvironmentVariable("CI") is not null;
        Assert.SkipWhen(!installed && !isCi, $"{what} is not installed.");
        Assert.True(installed, $"{what} is not installed.");
    }

    /// <summary>Climbs from the folder of the test assembly to the one that holds the solution file.</summary>
    private static string FindCheckout()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "PullIn.slnx")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
