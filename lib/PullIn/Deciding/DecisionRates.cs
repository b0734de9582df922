namespace PullIn;

/// <summary>The probabilities of an acceptance test's three outcomes.</summary>
public sealed class DecisionRates
{
    internal DecisionRates(Probability success, Probability failure, Probability undecided)
    {
        Success = success;
        Failure = failure;
        Undecided = undecided;
    }

    /// <summary>It accepts the right integers.</summary>
    public Probability Success { get; }

    /// <summary>It accepts wrong integers.</summary>
    public Probability Failure { get; }

    /// <summary>It keeps the float solution.</summary>
    public Probability Undecided { get; }
}
