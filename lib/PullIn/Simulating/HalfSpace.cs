using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace PullIn;

/// <summary>
/// The floats that are nearer to an integer vector c than to zero, in whitened coordinates, where they are standard
/// normal: all x with Direction · x beyond Distance. It also stands for its mirror image, the half-space of −c.
/// </summary>
/// <param name="Direction">The unit vector from zero towards c.</param>
/// <param name="Distance">How far the border is from zero, in standard deviations: half the length of c.</param>
internal readonly record struct HalfSpace(double[] Direction, double Distance)
{
    // Storing or testing a half-space has a fixed cost, which is counted as this many entries of its direction.
    private const int OverheadInEntries = 8;

    /// <summary>The probability that the floats fall in the half-space or in its mirror image.</summary>
    public double MassOfPair => 2 * Gauss.Tail(Distance);

    /// <summary>The memory that a half-space takes, and the work to test it, in entries of a vector.</summary>
    public static int Cost(int dimension) => dimension + OverheadInEntries;

    /// <summary>Whether whitened floats lie in the half-space or in its mirror image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PairHolds(double[] whitened) => Math.Abs(Rows.Dot(Direction, whitened)) > Distance;

    /// <summary>
    /// Turns a standard normal vector into a draw from the half-space. Only its component along the direction decides
    /// whether it is inside, and the others are independent of that one. So that component alone is replaced, by a draw
    /// from the normal tail beyond the border.
    /// </summary>
    /// <param name="whitened">The standard normal vector, which is changed in place.</param>
    /// <param name="uniform">
    /// A uniform random number from 0 to 1: the share of the tail to leave beyond the draw.
    /// </param>
    public void MoveInside(double[] whitened, double uniform)
    {
        // This solves Tail(t) = uniform × Tail(Distance) for t, where Tail(t) = erfc(t/√2)/2.
        var wantedComponent = Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * Gauss.Tail(Distance) * uniform);

        var component = Rows.Dot(Direction, whitened);
        Rows.Subtract(whitened, component - wantedComponent, Direction);
    }
}
