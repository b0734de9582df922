namespace PullIn;

/// <summary>A case that shows an estimator's fault, as <see cref="Audit"/> found it.</summary>
public sealed class Counterexample
{
    internal Counterexample(string explanation, double[] ambiguities, long[] integers)
    {
        Explanation = explanation;
        Ambiguities = ambiguities;
        Integers = integers;
    }

    /// <summary>What goes wrong, in a sentence with the numbers.</summary>
    public string Explanation { get; }

    /// <summary>Float ambiguities on which it goes wrong.</summary>
    public double[] Ambiguities { get; }

    /// <summary>The shift that breaks remove-restore, or the true integers that are estimated with a bias.</summary>
    public long[] Integers { get; }

    /// <inheritdoc/>
    public override string ToString() => Explanation;
}
