namespace PullIn;

/// <summary>
/// The sums from which the BIE mean and its covariance follow, in decorrelated ambiguities: Σ w, Σ w x and Σ w x xᵀ,
/// where w = exp(−‖ẑ − z‖²/2) is the weight of an integer vector z for the floats ẑ, and x is z less an origin near the
/// mean. A sum of weights is called a mass, and a weighted sum a moment.
/// <para>
/// Write z as a candidate s for the precise, strong ambiguities, followed by integers v for the weak ones. Then
/// ‖ẑ − z‖² = ‖ŝ − s‖² + ‖μ − v‖², where ŝ holds the strong floats and μ the weak ones conditioned on s, and each
/// length is in the metric of its own covariance. So the weight is a product of two. Candidates are added one by one,
/// and for each a <see cref="DualSeries"/> gives the sums over all v at once. Either part may be empty.
/// </para>
/// </summary>
internal sealed class BieSum
{
    private readonly BieSplit split;
    private readonly BieReference reference;
    private readonly DualSeries series;
    private readonly int n;
    private readonly int strongCount;

    // Σ w, Σ w x, and the lower triangle of Σ w x xᵀ, row by row.
    private double totalMass;
    private readonly double[] firstMoments;
    private readonly double[] secondMoments;

    // What each term of the series has added to the total mass. With these, the scatter of v about μ can be added to
    // the second moments once, at the end, and not for every candidate.
    private readonly double[] massByTerm;

    // Over the candidates alone, the sum of their weights and of their weights times ‖ŝ − s‖, for the error bound.
    private double candidateMass;
    private double candidateMoment;

    // Working space for the candidate at hand, so that adding one allocates nothing.
    private readonly double[] strongResiduals;
    private readonly double[] weakEstimates;
    private readonly double[] offsets;
    private readonly double[] pulls;

    /// <summary>An empty sum.</summary>
    public BieSum(BieSplit split, BieReference reference, DualSeries series)
    {
        this.split = split;
        this.reference = reference;
        this.series = series;
        n = split.Basis.N;
        strongCount = split.Strong.N;

        firstMoments = new double[n];
        secondMoments = new double[n * n];
        massByTerm = new double[series.Terms.Length];

        strongResiduals = new double[strongCount];
        weakEstimates = new double[n - strongCount];
        offsets = new double[n];
        pulls = new double[n];
    }

    /// <summary>The origin of the moments, and the float ambiguities.</summary>
    public BieReference Reference => reference;

    /// <summary>The number of candidates added, times the number of terms in the dual series.</summary>
    public long Terms { get; private set; }

    /// <summary>Bounds on the candidates that were not added. They are zero until the search sets them.</summary>
    public GaussianTail OmittedCandidates { get; set; }

    /// <summary>Adds all the integer vectors that begin with this candidate.</summary>
    /// <param name="candidate">The integers s for the strong ambiguities.</param>
    /// <param name="squaredNorm">Their squared distance ‖ŝ − s‖².</param>
    public void Add(ReadOnlySpan<double> candidate, double squaredNorm)
    {
        var weight = Math.Exp(-0.5 * (squaredNorm - reference.BestNorm));

        ConditionOn(candidate);
        var mass = SumOverWeakIntegers(weight);
        AddMoments(mass);

        totalMass += mass;
        candidateMass += weight;
        candidateMoment += weight * Math.Sqrt(squaredNorm);
        Terms += massByTerm.Length;
    }

    /// <summary>The weighted mean of the integer vectors, less the origin.</summary>
    public double[] MeanFromOrigin() => Array.ConvertAll(firstMoments, moment => moment / totalMass);

    /// <summary>The weighted covariance of the integer vectors.</summary>
    public double[,] Covariance()
    {
        var mean = MeanFromOrigin();
        var weakCovariance = split.Weak.Product();

        var covariance = new double[n, n];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                covariance[i, j] = SecondMoment(i, j, weakCovariance) / totalMass - mean[i] * mean[j];
                covariance[j, i] = covariance[i, j];
            }
        }

        return covariance;
    }

    /// <summary>
    /// A bound on the distance of the mean from that of the infinite sums, in the metric of the covariance.
    /// <para>
    /// The mean is ẑ + M/W, where W = Σ w and M = Σ w (z − ẑ). If the omitted terms would add ΔW and ΔM, they would
    /// move it by (ΔM − ΔW M/W) / (W + ΔW). That is no longer than ‖ΔM‖ + |ΔW| ‖M/W‖, divided by the least that W + ΔW
    /// can be.
    /// </para>
    /// </summary>
    public double ErrorNorm()
    {
        // Omitted candidates can only add to W, but omitted terms of the series are cosines and may take from it.
        var leastTotalMass = totalMass - candidateMass * series.OmittedMass;
        if (!(leastTotalMass > 0))
        {
            return double.PositiveInfinity;
        }

        // Two things are missing: the omitted candidates with their whole series, and the omitted terms of the series
        // for the candidates that were added.
        var omitted = OmittedCandidates;
        var massError = omitted.Mass * series.Mass + candidateMass * series.OmittedMass;

        // Each of the two gives ΔM two terms, because z − ẑ is no longer than its strong and weak parts together.
        var momentError =
            omitted.Moment * series.Mass
            + omitted.Mass * series.Moment
            + candidateMoment * series.OmittedMass
            + candidateMass * series.OmittedMoment;

        return (momentError + massError * DistanceOfMeanFromFloats()) / leastTotalMass;
    }

    /// <summary>
    /// Sets <see cref="weakEstimates"/> to μ, and <see cref="offsets"/> to the point (s, μ) less the origin. This is
    /// the conditioning of bootstrapping, with the candidate's integers in the place of rounded ones.
    /// </summary>
    private void ConditionOn(ReadOnlySpan<double> candidate)
    {
        var floats = reference.Floats;
        var origin = reference.Origin;
        for (var i = 0; i < candidate.Length; i++)
        {
            offsets[i] = candidate[i] - origin[i];
        }

        if (weakEstimates.Length == 0)
        {
            return;
        }

        var basis = split.Basis;
        for (var i = 0; i < candidate.Length; i++)
        {
            strongResiduals[i] = floats[i] - candidate[i] - Rows.Dot(basis.Row(i), strongResiduals);
        }

        for (var i = strongCount; i < n; i++)
        {
            var correction = -Rows.Dot(strongResiduals, basis.Row(i));
            weakEstimates[i - strongCount] = floats[i] + correction;
            offsets[i] = floats[i] - origin[i] + correction;
        }
    }

    /// <summary>
    /// Evaluates the dual series at μ, for a candidate of this weight. Returns Σ w over all v, and sets the weak part
    /// of <see cref="pulls"/> to Σ w (v − μ), which says how hard the nearby integers pull the mean away from μ.
    /// </summary>
    private double SumOverWeakIntegers(double candidateWeight)
    {
        var terms = series.Terms;
        var weakPulls = pulls.AsSpan(strongCount);
        weakPulls.Clear();

        var mass = 0.0;
        for (var t = 0; t < terms.Length; t++)
        {
            var term = terms[t];
            var weight = candidateWeight * term.Weight;
            var (sin, cos) = double.SinCosPi(2 * Rows.Dot(term.Frequency, weakEstimates));

            mass += weight * cos;
            massByTerm[t] += weight * cos;
            Rows.Subtract(weakPulls, weight * sin, term.Pull);
        }

        return mass;
    }

    /// <summary>
    /// Adds the candidate at hand to the moments. With o for the offsets and p for the pulls, its vectors add
    /// m = mass × o + p to Σ w x, and m oᵀ + o pᵀ to Σ w x xᵀ, apart from their scatter about μ.
    /// </summary>
    private void AddMoments(double mass)
    {
        for (var i = 0; i < n; i++)
        {
            var moment = mass * offsets[i] + pulls[i];
            firstMoments[i] += moment;

            // Rows has one fast loop for this, which subtracts. So the factors are negated in order to add.
            var row = secondMoments.AsSpan(i * n);
            Rows.Subtract(row, -moment, offsets.AsSpan(0, i + 1));
            if (i >= strongCount)
            {
                Rows.Subtract(row, -offsets[i], pulls.AsSpan(0, i + 1));
            }
        }
    }

    /// <summary>
    /// Entry (i, j) of Σ w x xᵀ, for j ≤ i. Where both ambiguities are weak, the scatter Σ w (v − μ)(v − μ)ᵀ is added
    /// here, by the last formula of <see cref="DualSeries"/>: the total mass times the covariance of the weak
    /// ambiguities, less the mass of each term times the outer product of its pull with itself.
    /// </summary>
    private double SecondMoment(int i, int j, double[] weakCovariance)
    {
        var moment = secondMoments[i * n + j];
        if (j < strongCount)
        {
            return moment;
        }

        var row = i - strongCount;
        var column = j - strongCount;
        moment += totalMass * weakCovariance[row * split.Weak.N + column];

        var terms = series.Terms;
        for (var t = 0; t < terms.Length; t++)
        {
            moment -= massByTerm[t] * terms[t].Pull[row] * terms[t].Pull[column];
        }

        return moment;
    }

    /// <summary>The distance ‖M/W‖ from ẑ to the mean, in the metric of the covariance.</summary>
    private double DistanceOfMeanFromFloats()
    {
        var difference = MeanFromOrigin();
        for (var i = 0; i < n; i++)
        {
            difference[i] += reference.Origin[i] - reference.Floats[i];
        }

        return Math.Sqrt(split.Basis.SquaredNorm(difference));
    }
}
