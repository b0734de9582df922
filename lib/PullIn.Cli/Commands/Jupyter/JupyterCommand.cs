using System.CommandLine;

namespace PullIn.Cli;

internal static class JupyterCommand
{
    public static Command Create(Terminal terminal)
    {
        var registerOnly = new Option<bool>("--register-only") { Description = "Install and register the kernel, but do not start Jupyter." };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Start Jupyter without opening a browser." };
        var command = new Command("jupyter", "Register the .NET Interactive kernel and open the chapters in Jupyter.") { registerOnly, noBrowser };
        command.SetAction(given => Run(terminal, given.GetValue(registerOnly), given.GetValue(noBrowser)));
        return command;
    }

    private static int Run(Terminal terminal, bool registerOnly, bool noBrowser)
    {
        const string Remedy = "Install it with `pip install notebook`, or on Debian and Ubuntu with `apt install jupyter-notebook`.";
        var jupyter = Programs.Find("jupyter") ?? throw new InvalidInputException($"Jupyter is not on the PATH. {Remedy}");
        terminal.Out.WriteLine(KernelSpec.Register(Programs.Output(jupyter, "--data-dir").Trim(), terminal.Error));
        if (registerOnly)
        {
            return 0;
        }

        var server = Programs.Find("jupyter-lab", "jupyter-notebook") ?? throw new InvalidInputException($"Jupyter has no notebook server here. {Remedy}");
        string[] arguments = ["--ip=127.0.0.1", .. noBrowser ? ["--no-browser"] : Array.Empty<string>(), .. Environment.IsPrivilegedProcess ? ["--allow-root"] : Array.Empty<string>()];

        // A student's folder has a setup.dib and an assignment, but no chapters.
        return Programs.Attend(server, arguments, File.Exists(Chapters.SetupName) ? Environment.CurrentDirectory : Chapters.Find().Folder, new() { [NotebookRunner.LibraryVariable] = AppContext.BaseDirectory });
    }
}
