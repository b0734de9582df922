using System.CommandLine;

namespace PullIn.Cli;

/// <summary><c>pullin jupyter</c>: registers the C# kernel, and opens the chapters in the user's Jupyter.</summary>
internal sealed class JupyterCommand(Terminal terminal)
{
    private const string HowToInstall =
        "Install it with `pip install notebook`, or on Debian and Ubuntu with `apt install jupyter-notebook`.";

    private readonly Option<bool> registerOnly = new("--register-only")
    {
        Description = "Install and register the kernel, but do not start Jupyter.",
    };

    private readonly Option<bool> noBrowser = new("--no-browser")
    {
        Description = "Start Jupyter without opening a browser.",
    };

    public static Command Create(Terminal terminal) => new JupyterCommand(terminal).Define();

    private Command Define()
    {
        const string Description = "Register the .NET Interactive kernel and open the chapters in Jupyter.";
        var command = new Command("jupyter", Description) { registerOnly, noBrowser };
        command.SetAction(Run);
        return command;
    }

    /// <summary>Returns the exit status.</summary>
    private int Run(ParseResult given)
    {
        var whatWasDone = KernelSpec.Register(JupyterDataFolder(), progress: terminal.Error);
        terminal.Out.WriteLine(whatWasDone);
        if (given.GetValue(registerOnly))
        {
            return 0;
        }

        return RunServer(opensBrowser: !given.GetValue(noBrowser));
    }

    /// <summary>The folder in which Jupyter looks for the user's kernels.</summary>
    private static string JupyterDataFolder()
    {
        var jupyter = Programs.Find("jupyter");
        if (jupyter is null)
        {
            throw new InvalidInputException($"Jupyter is not on the PATH. {HowToInstall}");
        }

        return Programs.Output(jupyter, "--data-dir").Trim();
    }

    /// <summary>Runs Jupyter's server until the user ends it, and returns its exit status.</summary>
    private static int RunServer(bool opensBrowser)
    {
        var server = Programs.Find("jupyter-lab", "jupyter-notebook");
        if (server is null)
        {
            throw new InvalidInputException($"Jupyter has no notebook server here. {HowToInstall}");
        }

        // A student's folder has a setup.dib and an assignment, but no chapters.
        var folder = File.Exists(Chapters.SetupName) ? Environment.CurrentDirectory : Chapters.Find().Folder;

        // This tells setup.dib to load the libraries that the tool carries.
        var environment = new Dictionary<string, string>
        {
            [NotebookRunner.LibraryVariable] = AppContext.BaseDirectory,
        };
        return Programs.Attend(server, ServerArguments(opensBrowser), folder, environment);
    }

    private static string[] ServerArguments(bool opensBrowser)
    {
        // The server runs any code that it is sent, so it listens on this computer only.
        var arguments = new List<string> { "--ip=127.0.0.1" };
        if (!opensBrowser)
        {
            arguments.Add("--no-browser");
        }

        // In a container the user is often root, for whom Jupyter would otherwise not start.
        if (Environment.IsPrivilegedProcess)
        {
            arguments.Add("--allow-root");
        }

        return [.. arguments];
    }
}
