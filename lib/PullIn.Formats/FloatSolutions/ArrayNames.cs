using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The names by which a file can say what an array is. They serve in every format.</summary>
internal static class ArrayNames
{
    public const string Ambiguities = "ambiguities";
    public const string Covariance = "covariance";
    public const string Baseline = "baseline";
    public const string BaselineCovariance = "baselineCovariance";
    public const string BaselineAmbiguityCovariance = "baselineAmbiguityCovariance";

    /// <summary>The names of the float ambiguities. If a file has several of them, the earliest here wins.</summary>
    public static readonly string[] OfAmbiguities =
    [
        Ambiguities,
        "aHat",
        "aFloat",
        "floatAmbiguities",
        "a",
        "amb",
        "floats",
    ];

    /// <summary>The names of their covariance. If a file has several of them, the earliest here wins.</summary>
    public static readonly string[] OfCovariance = [Covariance, "Qahat", "Qaa", "Qa", "Q", "cov"];

    /// <summary>The names of the three arrays that add a baseline to a float solution.</summary>
    public static readonly string[] OfBaseline = [Baseline, BaselineCovariance, BaselineAmbiguityCovariance];

    // Every name in the plain form in which names are compared: in lower case, and without any separators.
    private static readonly HashSet<string> AllPlain =
    [
        .. OfAmbiguities.Concat(OfCovariance).Concat(OfBaseline).Select(Names.Plain),
    ];

    /// <summary>Whether this is one of the names, whatever its letter case, spaces, hyphens and underscores.</summary>
    public static bool IsKnown(string name) => AllPlain.Contains(Names.Plain(name));
}
