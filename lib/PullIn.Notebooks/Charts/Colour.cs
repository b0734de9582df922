using System.Globalization;

namespace PullIn.Notebooks;

/// <summary>
/// The book's colours: one for each estimator, from the palette of Okabe and Ito, which colour-blind readers can tell
/// apart.
/// </summary>
public sealed class Colour
{
    // One byte each for red, green and blue, as in 0xRRGGBB.
    private readonly int rgb;

    private Colour(int rgb) => this.rgb = rgb;

    /// <summary>Float solutions: grey.</summary>
    public static Colour FloatSolution { get; } = new(0x808080);

    /// <summary>Rounding: orange.</summary>
    public static Colour Rounding { get; } = new(0xE69F00);

    /// <summary>Bootstrapping: green.</summary>
    public static Colour Bootstrapping { get; } = new(0x009E73);

    /// <summary>Integer least squares, and the baseline fixed with it: blue.</summary>
    public static Colour LeastSquares { get; } = new(0x0072B2);

    /// <summary>The best integer equivariant estimator: purple.</summary>
    public static Colour Bie { get; } = new(0xCC79A7);

    /// <summary>Wrong fixes and false claims: vermilion.</summary>
    public static Colour Wrong { get; } = new(0xD55E00);

    /// <summary>A reader's own estimator, or whatever else a figure singles out: sky blue.</summary>
    public static Colour Accent { get; } = new(0x56B4E9);

    /// <summary>Geometry and true values: black.</summary>
    public static Colour Ink { get; } = new(0x222222);

    /// <summary>Construction lines: light grey.</summary>
    public static Colour Guide { get; } = new(0xBBBBBB);

    /// <summary>The colour of an estimator, with or without decorrelation.</summary>
    public static Colour Of(Estimator estimator) =>
        estimator.Family switch
        {
            EstimatorFamily.Rounding => Rounding,
            EstimatorFamily.Bootstrapping => Bootstrapping,
            EstimatorFamily.LeastSquares => LeastSquares,
            _ => Accent,
        };

    /// <summary>The colour as CSS writes it.</summary>
    public override string ToString() => $"#{rgb:X6}";

    /// <summary>The colour as CSS writes it, with an opacity from 0 for clear to 1 for solid.</summary>
    internal string WithOpacity(double opacity)
    {
        var red = rgb >> 16;
        var green = (rgb >> 8) & 0xFF;
        var blue = rgb & 0xFF;
        return string.Create(CultureInfo.InvariantCulture, $"rgba({red},{green},{blue},{opacity})");
    }
}
