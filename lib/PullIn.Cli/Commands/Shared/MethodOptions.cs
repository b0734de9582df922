using System.CommandLine;

namespace PullIn.Cli;

/// <summary>
/// The options that choose an estimator or an acceptance test, shared by <c>resolve</c> and <c>rates</c>.
/// </summary>
internal sealed class MethodOptions
{
    private const double DefaultSuccessRate = 0.999;
    private const double DefaultFailureRate = 1e-3;
    private const int DefaultBlockSize = 2;

    // Three are abbreviations: integer least squares (ils), the best integer equivariant estimator (bie), and the
    // fixed failure-rate ratio test (ffrt). The last four are acceptance tests, which may decline to fix.
    private static readonly string[] CommonMethods =
    [
        "ils",
        "rounding",
        "bootstrapping",
        "blocks",
        "bie",
        "partial",
        "ratio",
        "difference",
        "aperture",
        "ffrt",
    ];

    private readonly Option<string> method = new("--method")
    {
        Description = "The estimator or acceptance test.",
        DefaultValueFactory = _ => "ils",
    };

    private readonly Option<bool> decorrelate = new("--decorrelate")
    {
        Description = "For rounding, bootstrapping and blocks: work on the decorrelated ambiguities.",
    };

    private readonly Option<int[]?> blocks = Values.Option<int[]?>(
        "--blocks",
        helpName: "SIZES",
        "For blocks (vectorial bootstrapping): the sizes of the blocks, as 4,2. The last repeats. By default 2."
    );

    private readonly Option<double?> successRate = Values.Option<double?>(
        "--success-rate",
        helpName: "P",
        "For partial: the success rate to keep. By default 0.999."
    );

    private readonly Option<double?> threshold = Values.Option<double?>(
        "--threshold",
        helpName: "T",
        "For ratio (by default 3), difference and aperture."
    );

    private readonly Option<double?> failureRate = Values.Option<double?>(
        "--failure-rate",
        helpName: "P",
        "For ffrt, aperture and --explain: how often wrong integers may be accepted. By default 0.001."
    );

    private readonly Option<long> seed = new("--seed")
    {
        Description = "Fixes the random samples.",
        HelpName = "S",
        DefaultValueFactory = _ => 1,
    };

    /// <summary>The options for one command.</summary>
    /// <param name="ownMethods">The methods that only this command has, beside the common ones.</param>
    public MethodOptions(params string[] ownMethods)
    {
        method.AcceptOnlyFromAmong([.. CommonMethods, .. ownMethods]);
    }

    /// <summary>Adds these options to a command, after its own.</summary>
    public void AddTo(Command command)
    {
        Option[] options = [method, decorrelate, blocks, successRate, threshold, failureRate, seed];
        foreach (var option in options)
        {
            command.Add(option);
        }
    }

    /// <summary>
    /// The chosen method with its settings. A setting that belongs to another method is refused, except for
    /// <c>--decorrelate</c> and <c>--seed</c>, which any method accepts.
    /// </summary>
    /// <param name="given">The parsed command line.</param>
    /// <param name="commandUsesFailureRate">
    /// Whether the command has a use for <c>--failure-rate</c> whatever the method, as with <c>--explain</c>.
    /// </param>
    public ChosenMethod Read(ParseResult given, bool commandUsesFailureRate = false)
    {
        AllowOnlyWith(given, blocks, "blocks");
        AllowOnlyWith(given, successRate, "partial");
        AllowOnlyWith(given, threshold, "ratio", "difference", "aperture");
        if (!commandUsesFailureRate)
        {
            AllowOnlyWith(given, failureRate, "ffrt", "aperture");
        }

        var blockSizes = given.GetValue(blocks);
        return new ChosenMethod(
            Name: given.GetRequiredValue(method),
            Decorrelate: given.GetValue(decorrelate),
            BlockSizes: blockSizes is null or [] ? [DefaultBlockSize] : blockSizes,
            SuccessRate: given.GetValue(successRate) ?? DefaultSuccessRate,
            Threshold: given.GetValue(threshold),
            FailureRate: given.GetValue(failureRate) ?? DefaultFailureRate,
            Seed: given.GetValue(seed)
        );
    }

    /// <summary>Refuses an option that the user typed together with a method other than these.</summary>
    public void AllowOnlyWith(ParseResult given, Option option, params string[] methods)
    {
        var wasTyped = given.GetResult(option) is { Implicit: false };
        var chosen = given.GetRequiredValue(method);
        if (wasTyped && !methods.Contains(chosen))
        {
            var allowed = string.Join(" or ", methods);
            throw new InvalidInputException($"{option.Name} goes with --method {allowed}, not {chosen}.");
        }
    }
}
