using System.CommandLine;
using System.Text;
using System.Text.Json;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

internal static class BaselineCommand
{
    private const int MostWarnings = 20;

    public static Command Create(Terminal terminal)
    {
        var defaults = new BaselineOptions();
        var rover = new Argument<string>("ROVER") { Description = "The rover's RINEX observations, plain or gzipped." };
        var atBase = new Argument<string>("BASE") { Description = "The base's." };
        var navigation = new Argument<string[]>("NAV") { Description = "RINEX navigation files.", Arity = ArgumentArity.OneOrMore };
        var position = new Option<string[]>("--base") { Description = "The base's marker, Earth-centred, in metres. By default, from its header.", HelpName = "X Y Z", Arity = new(3, 3), AllowMultipleArgumentsPerToken = true };
        var systems = new Option<string>("--systems") { Description = "GPS, Galileo, BeiDou and QZSS, by their letters.", HelpName = "GECJ", DefaultValueFactory = _ => defaults.Systems };
        var frequencies = new Option<int>("--frequencies") { Description = "The most signals to use of each system.", HelpName = "N", DefaultValueFactory = _ => defaults.Frequencies };
        var mask = Values.Option<double?>("--mask", "DEG", $"The lowest elevation. By default {defaults.Mask}.");
        var code = Values.Option<double?>("--code-sigma", "M", $"Undifferenced, at the zenith. By default {defaults.Noise.UndifferencedCode}.");
        var phase = Values.Option<double?>("--phase-sigma", "M", $"Likewise. By default {defaults.Noise.UndifferencedPhase}.");
        var ionosphere = Values.Option<double?>("--ionosphere", "MM/KM", $"The σ of the ionosphere between the receivers. By default {defaults.IonosphereMmPerKm}.");
        var doubt = Values.Option<double?>("--doubt", "P", $"The most weight that other integers may have in an accepted fix. By default {defaults.MostDoubt}.");
        var csv = new Option<string>("--csv") { Description = "Write every epoch's float, fixed, partial and BIE positions here.", HelpName = "FILE" };
        var pos = new Option<string>("--pos") { Description = "Write the positions here, in RTKLIB's format.", HelpName = "FILE" };
        var solution = new Option<string>("--solution") { Description = "Write one epoch's float solution and integers here, for `pullin resolve`.", HelpName = "FILE" };
        var epoch = new Option<string>("--epoch") { Description = "For --solution: the epoch's number from 1, or its time. By default the first.", HelpName = "N|TIME" };
        var (overwrite, json) = (OutputFiles.OverwriteOption(), Report.JsonOption());
        var command = new Command("baseline", "Positions from two receivers' RINEX files, each epoch on its own.")
        {
            rover, atBase, navigation, position, systems, frequencies, mask, code, phase, ionosphere, doubt, csv, pos, solution, epoch, overwrite, json,
        };
        command.SetAction(given =>
        {
            var outputs = new OutputFiles(given.GetValue(overwrite), given.GetValue(csv), given.GetValue(pos), given.GetValue(solution));
            var options = new BaselineOptions
            {
                Base = Position(given.GetValue(position)),
                Systems = given.GetRequiredValue(systems),
                Frequencies = given.GetValue(frequencies),
                Mask = given.GetValue(mask) ?? defaults.Mask,
                Noise = Noise.Undifferenced(given.GetValue(code) ?? defaults.Noise.UndifferencedCode, given.GetValue(phase) ?? defaults.Noise.UndifferencedPhase),
                IonosphereMmPerKm = given.GetValue(ionosphere) ?? defaults.IonosphereMmPerKm,
                MostDoubt = given.GetValue(doubt) ?? defaults.MostDoubt,
            };
            var (report, isWanted, warnings, kept) = (new BaselineReport(), Chooser(given.GetValue(epoch) ?? "1"), 0, (BaselineEpoch?)null);
            void Warn(string warning) => terminal.Error.Write(++warnings <= MostWarnings ? $"{warning}\n" : warnings == MostWarnings + 1 ? "Further warnings are not shown.\n" : "");
            using (var meter = new ProgressMeter(terminal.Error, "epochs solved"))
            {
                foreach (var solved in Rinex.Baseline(given.GetRequiredValue(rover), given.GetRequiredValue(atBase), given.GetRequiredValue(navigation), options, Warn, marker => report.Base = marker))
                {
                    // Only the wanted epoch keeps its matrices.
                    report.Epochs.Add(solved with { Solution = null, DoubleDifferences = [] });
                    kept ??= isWanted(report.Epochs.Count, solved.Time) ? solved : null;
                    meter.Count(report.Epochs.Count);
                }
            }

            if (report.Epochs.Count == 0)
            {
                throw new InvalidInputException($"{given.GetRequiredValue(rover)}: It holds no epoch.");
            }

            outputs.Write(given.GetValue(csv), () => Csv.Bytes(report.Epochs.Select(BaselineFiles.Row).Prepend(BaselineFiles.Titles)));
            outputs.Write(given.GetValue(pos), () => Encoding.ASCII.GetBytes(BaselineFiles.PosHeader(Site.At(report.Base)) + string.Concat(report.Epochs.Select(BaselineFiles.PosLine))));
            outputs.Write(given.GetValue(solution), () => kept?.Solution is { } floats
                ? FloatSolutionJson.Write(floats, writer => Describe(writer, kept))
                : throw new InvalidInputException(kept is null ? $"The rover has no epoch '{given.GetValue(epoch)}'." : $"That epoch has no float solution. {kept.Note}"));
            terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
        });
        return command;
    }

    private static Ecef? Position(string[]? words) => words?.Select(word => ParameterValue.Parse(word, typeof(double))).ToArray() switch
    {
        null or [] => null,
        [double x, double y, double z] => new(x, y, z),
        _ => throw new InvalidInputException($"--base takes three numbers, not '{Names.Excerpt(string.Join(' ', words))}'."),
    };

    private static Func<int, DateTime, bool> Chooser(string epoch)
    {
        if (int.TryParse(epoch, out var number))
        {
            return (count, _) => count == number;
        }

        var wanted = Settings.Time(epoch);
        return (_, time) => Math.Abs((time - wanted).TotalSeconds) < 0.01;
    }

    private static void Describe(Utf8JsonWriter json, BaselineEpoch epoch)
    {
        json.Member("time", GpsTime.Text(epoch.Time));
        json.Member("status", BaselineFiles.Name(epoch.Status));
        json.Member("labels", epoch.DoubleDifferences.Select(d => $"{d.Signal} {d.Satellite}-{d.Reference}"));
        json.Member("integers", epoch.Integers);
    }
}
