namespace PullIn.Gnss;

/// <summary>
/// The one definition of the observation model: the equations of one epoch, for planning and for real data alike.
/// </summary>
/// <remarks>
/// <para>
/// A link is one signal of one satellite. Differenced between the receivers, and less what can be computed, its two
/// observations in metres are
/// </para>
/// <code>
/// code  = −e·b + m T + ρ + μ I       + clock
/// phase = −e·b + m T + ρ − μ I + λ a + clock
/// </code>
/// <para>
/// Here b is the correction to the baseline and e the unit vector to the satellite. T is the tropospheric delay at the
/// zenith, and m maps it to the satellite's elevation. ρ is the range, which a geometry-free model has instead of b and
/// T. I is the ionospheric delay on L1, and μ scales it to the signal. λ is the wavelength and a the ambiguity. The
/// clock gets no column, because it cancels between the equations of an <see cref="EquationGroup"/>. It takes with it
/// the ambiguity of the group's first satellite, the reference, so the other ambiguities are relative to that one.
/// </para>
/// </remarks>
internal sealed class EpochEquations
{
    // Three coordinates, the troposphere, the ionosphere and an ambiguity.
    private const int MostTerms = 6;

    private readonly EpochUnknowns unknowns;

    /// <summary>Writes the equations of some links.</summary>
    /// <param name="links">What is observed, with the ambiguities numbered by <see cref="Link.Numbered"/>.</param>
    /// <param name="ambiguities">How many ambiguities there are, counting those of satellites that have set.</param>
    /// <param name="geometry">What is known of the ranges.</param>
    /// <param name="troposphere">Whether the receivers' zenith delays differ by an unknown amount.</param>
    public EpochEquations(IReadOnlyList<Link> links, int ambiguities, Geometry geometry, bool troposphere = false)
    {
        var satellites = Link.OnePerSatellite(links);
        unknowns = new EpochUnknowns(satellites, ambiguities, geometry, troposphere);
        Ambiguities = ambiguities;
        Tracked = AmbiguitiesIn(links);

        var phases = BySignal(links.Where(link => link.Phase is not null), PhaseEquation);
        var codes = BySignal(links.Where(link => link.Code is not null), CodeEquation);
        var priors = satellites.Where(link => link.HasWeightedIonosphere).Select(IonospherePrior);
        Groups = [.. phases, .. codes, new EquationGroup([.. priors], SharesClock: false)];
    }

    /// <summary>How many ambiguities there are. They take the first columns.</summary>
    public int Ambiguities { get; }

    /// <summary>The ambiguities that this epoch observes. Those of a satellite that has set need no fixing.</summary>
    public int[] Tracked { get; }

    /// <summary>How many leading columns are the same unknowns at every epoch.</summary>
    public int Lasting => unknowns.Lasting;

    /// <summary>How many unknowns there are: the lasting ones, followed by this epoch's own.</summary>
    public int Columns => unknowns.Count;

    /// <summary>The columns of east, north and up, or of the double-differenced ranges.</summary>
    public int[] Baseline => unknowns.Baseline;

    /// <summary>The phases of each signal, then the codes of each, then what is known of the ionosphere.</summary>
    public EquationGroup[] Groups { get; }

    /// <summary>The number of double differences and priors.</summary>
    public int Observations => Groups.Sum(group => group.Observations);

    /// <summary>How many more observations than unknowns there are. Only these can show an error.</summary>
    public int Redundancy => Observations - Columns;

    private static int[] AmbiguitiesIn(IReadOnlyList<Link> links)
    {
        var ambiguities = new List<int>();
        foreach (var link in links)
        {
            if (link.Ambiguity is { } ambiguity)
            {
                ambiguities.Add(ambiguity);
            }
        }

        return [.. ambiguities];
    }

    /// <summary>One group for each signal, because a receiver delays each signal by its own amount.</summary>
    private static IEnumerable<EquationGroup> BySignal(IEnumerable<Link> links, Func<Link, Equation> equationOf)
    {
        foreach (var linksOfSignal in links.GroupBy(link => link.Signal))
        {
            yield return new EquationGroup([.. linksOfSignal.Select(equationOf)], SharesClock: true);
        }
    }

    /// <summary>The variance of a difference between two receivers that each have this standard deviation.</summary>
    private static double SingleDifferenceVariance(double sigma) => 2 * sigma * sigma;

    private Equation CodeEquation(Link link)
    {
        var terms = PathTerms(link, ionosphereCoefficient: link.Signal.IonosphereFactor);
        return new Equation(link.Code!.Value, SingleDifferenceVariance(link.Noise.UndifferencedCode), [.. terms]);
    }

    private Equation PhaseEquation(Link link)
    {
        // The ionosphere advances the phase by as much as it delays the code.
        var terms = PathTerms(link, ionosphereCoefficient: -link.Signal.IonosphereFactor);
        if (link.Ambiguity is { } ambiguity)
        {
            terms.Add(new(ambiguity, link.Signal.Wavelength));
        }

        return new Equation(link.Phase!.Value, SingleDifferenceVariance(link.Noise.UndifferencedPhase), [.. terms]);
    }

    /// <summary>The terms that code and phase both have: the distance, and the atmosphere along it.</summary>
    private List<Equation.Term> PathTerms(Link link, double ionosphereCoefficient)
    {
        var terms = new List<Equation.Term>(MostTerms);

        // A step towards the satellite shortens the range.
        var lineOfSight = link.Direction.LineOfSight();
        for (var axis = 0; axis < unknowns.Position.Length; axis++)
        {
            terms.Add(new(unknowns.Position[axis], -lineOfSight[axis]));
        }

        if (unknowns.ZenithDelay is { } zenithDelay)
        {
            terms.Add(new(zenithDelay, Troposphere.Mapping(link.Direction)));
        }

        if (unknowns.RangeOf(link.Satellite) is { } range)
        {
            terms.Add(new(range, Coefficient: 1));
        }

        if (unknowns.IonosphereOf(link.Satellite) is { } ionosphere)
        {
            terms.Add(new(ionosphere, ionosphereCoefficient));
        }

        return terms;
    }

    /// <summary>That a satellite's ionospheric delay is small enters as an observation that it is zero.</summary>
    private Equation IonospherePrior(Link link)
    {
        var delay = new Equation.Term(unknowns.IonosphereOf(link.Satellite)!.Value, Coefficient: 1);
        return new Equation(Value: 0, Variance: link.IonosphereSigma * link.IonosphereSigma, [delay]);
    }
}
