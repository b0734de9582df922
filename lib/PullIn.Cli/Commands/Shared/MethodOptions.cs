using System.CommandLine;

namespace PullIn.Cli;

/// <summary>The options that choose an estimator or an acceptance test, shared by <c>resolve</c> and <c>rates</c>.</summary>
internal sealed class MethodOptions(params string[] ownMethods)
{
    private readonly Option<string> method = new Option<string>("--method") { Description = "The estimator or acceptance test.", DefaultValueFactory = _ => "ils" }
        .AcceptOnlyFromAmong(["ils", "rounding", "bootstrapping", "blocks", "bie", "partial", "ratio", "difference", "aperture", "ffrt", .. ownMethods]);

    private readonly Option<bool> decorrelate = new("--decorrelate") { Description = "For rounding, bootstrapping and blocks: work on the decorrelated ambiguities." };
    private readonly Option<int[]?> blocks = Values.Option<int[]?>("--blocks", "SIZES", "For blocks (vectorial bootstrapping): the sizes of the blocks, as 4,2. The last repeats. By default 2.");
    private readonly Option<double?> successRate = Values.Option<double?>("--success-rate", "P", "For partial: the success rate to keep. By default 0.999.");
    private readonly Option<double?> threshold = Values.Option<double?>("--threshold", "T", "For ratio (by default 3), difference and aperture.");
    private readonly Option<double?> failureRate = Values.Option<double?>("--failure-rate", "P", "For ffrt, aperture and --explain: how often wrong integers may be accepted. By default 0.001.");
    private readonly Option<long> seed = new("--seed") { Description = "Fixes the random samples.", HelpName = "S", DefaultValueFactory = _ => 1 };

    public Command AddTo(Command command)
    {
        Array.ForEach<Option>([method, decorrelate, blocks, successRate, threshold, failureRate, seed], command.Add);
        return command;
    }

    /// <summary>The method's name, once it is clear that no option was given that it would silently ignore.</summary>
    public string Name(ParseResult given, bool usesFailureRate = false)
    {
        OnlyFor(given, blocks, "blocks");
        OnlyFor(given, successRate, "partial");
        OnlyFor(given, threshold, "ratio", "difference", "aperture");
        if (!usesFailureRate)
        {
            OnlyFor(given, failureRate, "ffrt", "aperture");
        }

        return given.GetRequiredValue(method);
    }

    public void OnlyFor(ParseResult given, Option option, params string[] methods)
    {
        if (given.GetResult(option) is { Implicit: false } && !methods.Contains(given.GetRequiredValue(method)))
        {
            throw new InvalidInputException($"{option.Name} goes with --method {string.Join(" or ", methods)}, not {given.GetRequiredValue(method)}.");
        }
    }

    public long Seed(ParseResult given) => given.GetValue(seed);

    public double FailureRate(ParseResult given) => given.GetValue(failureRate) ?? 1e-3;

    public PartialSolver Partial(ParseResult given, Covariance q) => new(q, given.GetValue(successRate) ?? 0.999);

    public Estimator? Estimator(ParseResult given)
    {
        var plain = given.GetRequiredValue(method) switch
        {
            "rounding" => PullIn.Estimator.Rounding,
            "bootstrapping" => PullIn.Estimator.Bootstrapping,
            "blocks" => PullIn.Estimator.LeastSquares.InBlocks(given.GetValue(blocks) is [_, ..] sizes ? sizes : [2]),
            _ => null,
        };
        return given.GetValue(decorrelate) ? plain?.AfterDecorrelation() : plain;
    }

    public AcceptanceTest? Test(ParseResult given, Covariance q) => (given.GetRequiredValue(method), given.GetValue(threshold)) switch
    {
        ("ratio", var least) => AcceptanceTest.Ratio(least ?? 3),
        ("difference", var least) => AcceptanceTest.Difference(least ?? throw new InvalidInputException("The difference test has no usual threshold: give one with --threshold.")),
        ("aperture", { } aperture) => AcceptanceTest.ApertureBootstrapping(aperture),
        ("aperture", null) => AcceptanceTest.ApertureForFailureRate(q, FailureRate(given)),
        ("ffrt", _) => AcceptanceTest.RatioForFailureRate(q, FailureRate(given), Seed(given)),
        _ => null,
    };
}
