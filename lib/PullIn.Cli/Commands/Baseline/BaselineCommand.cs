using System.CommandLine;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// <c>pullin baseline</c>: finds the position of one receiver, the rover, from its RINEX observations and those of
/// another at a known place, the base. Each epoch, or instant of measurement, is solved on its own.
/// </summary>
internal sealed class BaselineCommand(Terminal terminal)
{
    private static readonly BaselineOptions Defaults = new();

    private readonly Argument<string> roverFile = new("ROVER")
    {
        Description = "The rover's RINEX observations, plain or gzipped.",
    };

    private readonly Argument<string> baseFile = new("BASE") { Description = "The base's." };

    private readonly Argument<string[]> navigationFiles = new("NAV")
    {
        Description = "RINEX navigation files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> basePosition = new("--base")
    {
        Description = "The base's marker, Earth-centred, in metres. By default, from its header.",
        HelpName = "X Y Z",
        Arity = new ArgumentArity(minimumNumberOfValues: 3, maximumNumberOfValues: 3),
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> systems = new("--systems")
    {
        Description = "GPS, Galileo, BeiDou and QZSS, by their letters.",
        HelpName = "GECJ",
        DefaultValueFactory = _ => Defaults.Systems,
    };

    private readonly Option<int> frequencies = new("--frequencies")
    {
        Description = "The most signals to use of each system.",
        HelpName = "N",
        DefaultValueFactory = _ => Defaults.Frequencies,
    };

    private readonly Option<double?> mask = Values.Option<double?>(
        "--mask",
        helpName: "DEG",
        $"The lowest elevation. By default {Defaults.Mask}."
    );

    private readonly Option<double?> codeSigma = Values.Option<double?>(
        "--code-sigma",
        helpName: "M",
        $"Undifferenced, at the zenith. By default {Defaults.Noise.UndifferencedCode}."
    );

    private readonly Option<double?> phaseSigma = Values.Option<double?>(
        "--phase-sigma",
        helpName: "M",
        $"Likewise. By default {Defaults.Noise.UndifferencedPhase}."
    );

    private readonly Option<double?> ionosphere = Values.Option<double?>(
        "--ionosphere",
        helpName: "MM/KM",
        $"The σ of the ionosphere between the receivers. By default {Defaults.IonosphereMmPerKm}."
    );

    private readonly Option<double?> doubt = Values.Option<double?>(
        "--doubt",
        helpName: "P",
        $"The most weight that other integers may have in an accepted fix. By default {Defaults.MostDoubt}."
    );

    private readonly Option<string> csvFile = new("--csv")
    {
        Description = "Write every epoch's float, fixed, partial and BIE positions here.",
        HelpName = "FILE",
    };

    private readonly Option<string> posFile = new("--pos")
    {
        Description = "Write the positions here, in RTKLIB's format.",
        HelpName = "FILE",
    };

    private readonly Option<string> solutionFile = new("--solution")
    {
        Description = "Write one epoch's float solution and integers here, for `pullin resolve`.",
        HelpName = "FILE",
    };

    private readonly Option<string> solutionEpoch = new("--epoch")
    {
        Description = "For --solution: the epoch's number from 1, or its time. By default the first.",
        HelpName = "N|TIME",
    };

    private readonly Option<bool> overwrite = OutputFiles.OverwriteOption();

    private readonly Option<bool> json = Report.JsonOption();

    public static Command Create(Terminal terminal) => new BaselineCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("baseline", "Positions from two receivers' RINEX files, each epoch on its own.")
        {
            roverFile,
            baseFile,
            navigationFiles,
            basePosition,
            systems,
            frequencies,
            mask,
            codeSigma,
            phaseSigma,
            ionosphere,
            doubt,
            csvFile,
            posFile,
            solutionFile,
            solutionEpoch,
            overwrite,
            json,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var csvPath = given.GetValue(csvFile);
        var posPath = given.GetValue(posFile);
        var solutionPath = given.GetValue(solutionFile);
        var outputs = new OutputFiles(given.GetValue(overwrite), csvPath, posPath, solutionPath);
        var options = ParseOptions(given);
        var chosenEpoch = new ChosenEpoch(given.GetValue(solutionEpoch));

        var report = Solve(given, options, chosenEpoch);

        outputs.Write(csvPath, () => BaselineCsv.Bytes(report.Epochs));
        outputs.Write(posPath, () => PosFile.Bytes(report.BaseMarker, report.Epochs));
        outputs.Write(solutionPath, chosenEpoch.SolutionJson);
        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }

    private BaselineOptions ParseOptions(ParseResult given) =>
        new()
        {
            Base = ParsePosition(given.GetValue(basePosition)),
            Systems = given.GetRequiredValue(systems),
            Frequencies = given.GetValue(frequencies),
            Mask = given.GetValue(mask) ?? Defaults.Mask,
            Noise = Noise.Undifferenced(
                given.GetValue(codeSigma) ?? Defaults.Noise.UndifferencedCode,
                given.GetValue(phaseSigma) ?? Defaults.Noise.UndifferencedPhase
            ),
            IonosphereMmPerKm = given.GetValue(ionosphere) ?? Defaults.IonosphereMmPerKm,
            MostDoubt = given.GetValue(doubt) ?? Defaults.MostDoubt,
        };

    /// <summary>The position that the three words after <c>--base</c> give, or null if there are none.</summary>
    private static Ecef? ParsePosition(string[]? words)
    {
        if (words is null or [])
        {
            return null;
        }

        var numbers = Array.ConvertAll(words, word => ParameterValue.Parse(word, typeof(double)));
        if (numbers is [double x, double y, double z])
        {
            return new Ecef(x, y, z);
        }

        throw new InvalidInputException($"--base takes three numbers, not '{Names.Excerpt(string.Join(' ', words))}'.");
    }

    /// <summary>Solves all the epochs of the files, while warnings and progress go to standard error.</summary>
    private BaselineReport Solve(ParseResult given, BaselineOptions options, ChosenEpoch chosenEpoch)
    {
        var roverPath = given.GetRequiredValue(roverFile);
        var basePath = given.GetRequiredValue(baseFile);
        var navigationPaths = given.GetRequiredValue(navigationFiles);
        var warnings = new LimitedWarnings(terminal.Error);
        var run = Rinex.Run(roverPath, basePath, navigationPaths, options, warnings.Warn);

        var epochs = new List<BaselineEpoch>();
        using var meter = new ProgressMeter(terminal.Error, "epochs solved");
        foreach (var epoch in run.Epochs())
        {
            // Only the chosen epoch keeps its matrices, or a long file would fill the memory.
            epochs.Add(epoch with { Solution = null, DoubleDifferences = [] });
            chosenEpoch.Offer(epoch, number: epochs.Count);
            meter.Count(epochs.Count);
        }

        if (epochs.Count == 0)
        {
            throw new InvalidInputException($"{roverPath}: It holds no epoch.");
        }

        return new BaselineReport(run.BaseMarker, epochs);
    }
}
