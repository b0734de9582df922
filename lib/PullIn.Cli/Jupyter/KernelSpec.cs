using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using PullIn.Formats;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// The Jupyter kernel that the chapters name: .NET Interactive, pinned, and listening on this computer only.
/// </summary>
internal static class KernelSpec
{
    private const string Package = "Microsoft.dotnet-interactive";
    private const string Version = "1.0.712001";

    /// <summary>Without this option, the kernel's own web server listens on every network interface.</summary>
    private const string LocalOnly = "--http-local-only";

    /// <summary>Installs and registers the kernel, unless the user has one of that name.</summary>
    /// <param name="jupyterData">Jupyter's data folder, as <c>jupyter --data-dir</c> prints it.</param>
    /// <param name="progress">Where to announce an installation, which takes a while.</param>
    /// <returns>A sentence that tells the user what was done.</returns>
    public static string Register(string jupyterData, TextWriter progress)
    {
        var folder = Path.Combine(jupyterData, "kernels", ".net-csharp");
        var specPath = Path.Combine(folder, "kernel.json");
        var copyPath = Path.Combine(folder, "written-by-pullin.json");
        if (IsUsersOwn(specPath, copyPath))
        {
            RequireLocalOnly(specPath);
            return $"Using your own kernel, {specPath}.";
        }

        var kernelProgram = Install(jupyterData, progress);
        var spec = Spec(kernelProgram).ToJsonString(new JsonSerializerOptions { WriteIndented = true });
        var content = Encoding.UTF8.GetBytes(spec);

        // Jupyter serves the files of a kernel's folder, so charts find their script there without a network.
        AtomicFile.Write(Path.Combine(folder, "plotly.min.js"), ChartHtml.PlotlyJs());
        AtomicFile.Write(copyPath, content);
        AtomicFile.Write(specPath, content);
        return $"Registered the kernel in {folder}.";
    }

    /// <summary>The tool keeps a copy of the spec that it writes. A spec that differs from it is the user's.</summary>
    private static bool IsUsersOwn(string specPath, string copyPath)
    {
        if (!File.Exists(specPath))
        {
            return false;
        }

        return !File.Exists(copyPath) || File.ReadAllText(specPath) != File.ReadAllText(copyPath);
    }

    private static void RequireLocalOnly(string specPath)
    {
        var spec = File.ReadAllText(specPath);
        if (!spec.Contains(LocalOnly, StringComparison.Ordinal))
        {
            throw new InvalidInputException(
                $"{specPath}: Your own kernel listens on every network interface. "
                    + $"Add \"{LocalOnly}\" to its \"argv\", or delete the file to get PullIn's."
            );
        }
    }

    /// <summary>Installs .NET Interactive, if that is not done yet, and returns the path of its program.</summary>
    private static string Install(string jupyterData, TextWriter progress)
    {
        var folder = Path.Combine(jupyterData, $"dotnet-interactive-{Version}");
        var kernelProgram = Path.Combine(folder, Programs.Executable("dotnet-interactive"));
        if (File.Exists(kernelProgram))
        {
            return kernelProgram;
        }

        var dotnet = Programs.Find("dotnet");
        if (dotnet is null)
        {
            throw new InvalidInputException(
                "The .NET SDK is not on the PATH. Install version 10 from https://dot.net."
            );
        }

        progress.WriteLine($"Installing {Package} {Version} into {folder}");
        Programs.Output(dotnet, "tool", "install", Package, "--version", Version, "--tool-path", folder);
        return kernelProgram;
    }

    /// <summary>The content of kernel.json, which tells Jupyter how to start the kernel.</summary>
    private static JsonObject Spec(string program)
    {
        // Jupyter replaces {connection_file} with the path of a file that tells the kernel which ports to use.
        var commandLine = new JsonArray(
            program,
            "jupyter",
            "--default-kernel",
            "csharp",
            LocalOnly,
            "{connection_file}"
        );
        var environment = new JsonObject
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",

            // As in the tool, profiling the C# compiler while it compiles the cells costs more than it gains.
            ["DOTNET_TieredPGO"] = "0",

            // The kernel's launcher finds .NET by itself only in its default place.
            ["DOTNET_ROOT"] = Programs.DotnetRoot,

            // A chapter's first cell loads the library from the tool's own folder.
            [NotebookRunner.LibraryVariable] = AppContext.BaseDirectory,
        };

        return new JsonObject
        {
            ["argv"] = commandLine,
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
            ["env"] = environment,
        };
    }
}
