namespace PullIn;

/// <summary>
/// A rule that maps float ambiguities to integers. To write your own, derive from this class or call
/// <see cref="Create"/>. Simulations call an estimator from several threads; the built-in ones allow that.
/// </summary>
/// <param name="name">What tables and charts call it.</param>
public abstract class Estimator(string name)
{
    /// <summary>Rounds each entry on its own. Teunissen, "GPS and integer estimation", (10).</summary>
    public static Estimator Rounding { get; } = new RoundingEstimator();

    /// <summary>
    /// Rounds from the first entry to the last, conditioning each on those before.
    /// Teunissen, "GPS and integer estimation", (11).
    /// </summary>
    public static Estimator Bootstrapping { get; } = new BootstrappingEstimator(order: null);

    /// <summary>
    /// The nearest integer vector in the metric of the covariance, searched without a limit.
    /// <see cref="IntegerSolver"/> offers more.
    /// </summary>
    public static Estimator LeastSquares { get; } = new LeastSquaresEstimator();

    /// <summary>What tables and charts call this estimator.</summary>
    public string Name { get; } = name;

    /// <summary>Which of the classical rules this estimator follows. Charts choose its colour by that.</summary>
    public EstimatorFamily Family =>
        this switch
        {
            DecorrelatedEstimator decorrelated => decorrelated.Inner.Family,
            RoundingEstimator => EstimatorFamily.Rounding,
            BootstrappingEstimator or BlockEstimator => EstimatorFamily.Bootstrapping,
            LeastSquaresEstimator => EstimatorFamily.LeastSquares,
            _ => EstimatorFamily.Custom,
        };

    /// <summary>Bootstrapping that takes the entries in the given order, counting from 0.</summary>
    /// <exception cref="InvalidInputException">The order is not a permutation of 0 to n − 1.</exception>
    public static Estimator BootstrappingInOrder(params IEnumerable<int> order) =>
        new BootstrappingEstimator([.. order]);

    /// <summary>An estimator from a function of the float ambiguities and their covariance.</summary>
    /// <param name="name">What tables and charts call it.</param>
    /// <param name="fix">Returns one integer for each ambiguity. It gets a copy of them, which it may change.</param>
    public static Estimator Create(string name, Func<double[], Covariance, long[]> fix) =>
        new FunctionEstimator(name, fix);

    /// <summary>The integer vector for these float ambiguities.</summary>
    /// <exception cref="InvalidInputException">
    /// The ambiguities do not match the covariance, or are not finite.
    /// </exception>
    public abstract long[] Fix(double[] ambiguities, Covariance covariance);

    /// <summary>This estimator applied to the decorrelated ambiguities, with its result transformed back.</summary>
    public Estimator AfterDecorrelation() => new DecorrelatedEstimator(this);

    /// <summary>
    /// Vectorial bootstrapping: this estimator applied to consecutive blocks of these sizes, each conditioned on the
    /// blocks before it. The last size repeats as often as needed.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no size, or one is below 1.</exception>
    public Estimator InBlocks(params IEnumerable<int> sizes) => new BlockEstimator(this, [.. sizes]);

    /// <summary>The region of float vectors that this estimator maps to the given integers.</summary>
    /// <param name="covariance">The covariance of the float ambiguities, which shapes the region.</param>
    /// <param name="integers">The integer vector whose region is wanted. Without one, it is zero.</param>
    /// <exception cref="InvalidInputException">The integers do not match the covariance.</exception>
    public PullInRegion Region(Covariance covariance, params ReadOnlySpan<long> integers)
    {
        var centre = integers.IsEmpty ? new long[covariance.Dimension] : integers.ToArray();
        return new PullInRegion(this, covariance, centre);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>
    /// The corners of the two-dimensional pull-in region of zero, in a new array, or null if they are not known. They
    /// are in order around the region, in either direction.
    /// </summary>
    internal virtual PlaneVector[]? Corners(Covariance covariance) => null;
}
