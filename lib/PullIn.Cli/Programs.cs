using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PullIn.Cli;

/// <summary>Finds and runs other programs. Arguments go to them as a list, never through a shell.</summary>
internal static class Programs
{
    /// <summary>The folder of the .NET that runs this process.</summary>
    /// <remarks>The runtime lies three folders below it, in shared/Microsoft.NETCore.App/VERSION.</remarks>
    public static string DotnetRoot =>
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    /// <summary>The full path of the first of these programs that is on the PATH, or null if none is.</summary>
    public static string? Find(params string[] names)
    {
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            foreach (var folder in folders)
            {
                var candidate = Path.Combine(folder, Executable(name));
                if (File.Exists(candidate))
                {
                    return candidate;
                }
            }
        }

        return null;
    }

    /// <summary>The name of a program's file on this system.</summary>
    public static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;

    /// <summary>Runs a program, and returns what it prints.</summary>
    /// <exception cref="IOException">The program failed. The message holds the last thing it said.</exception>
    public static string Output(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;

        // Both streams are read at once, or the program could wait for ever for room in the one that is not.
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        if (process.ExitCode != 0)
        {
            var commandLine = $"{Path.GetFileName(program)} {string.Join(' ', arguments)}";
            var lastLine = (output + errors.Result).Trim().Split('\n')[^1];
            throw new IOException($"`{commandLine}` failed: {lastLine}");
        }

        return output;
    }

    /// <summary>Runs a program on this terminal until it ends, and returns its exit status.</summary>
    /// <param name="program">The path of the program.</param>
    /// <param name="arguments">Its arguments.</param>
    /// <param name="folder">Its working directory.</param>
    /// <param name="environment">Variables that it gets beside those of this process.</param>
    public static int Attend(string program, string[] arguments, string folder, Dictionary<string, string> environment)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;

        // Ctrl+C reaches the program too, which decides what it means. So this process ignores it.
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);

        // Asked to end, this process stays long enough to take the program with it. A second request ends it at once.
        var askedToEnd = new TaskCompletionSource();
        void PutOffEnding(PosixSignalContext signal)
        {
            var isFirstRequest = askedToEnd.TrySetResult();
            signal.Cancel = isFirstRequest;
        }

        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, PutOffEnding);

        Task[] endings = [process.WaitForExitAsync(), askedToEnd.Task];
        var firstEnding = endings[Task.WaitAny(endings)];
        if (firstEnding == askedToEnd.Task)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        return process.ExitCode;
    }
}
