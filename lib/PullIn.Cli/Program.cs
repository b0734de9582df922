using System.Globalization;
using System.Text;
using PullIn.Cli;

// The tool prints the same on every computer: decimal points, and UTF-8 without a byte-order mark.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// `pullin grade` starts the tool again for each submission, with a command that the help does not list.
if (args is [Worker.CommandName])
{
    return Worker.Run();
}

return CommandLine.Run(args, new Terminal(Console.Out, Console.Error));
