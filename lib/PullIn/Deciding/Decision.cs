namespace PullIn;

/// <summary>What an acceptance test made of one float solution.</summary>
public sealed class Decision
{
    internal Decision(bool accepted, long[] integers, double statistic, bool isOptimal)
    {
        Accepted = accepted;
        Integers = integers;
        Statistic = statistic;
        IsOptimal = isOptimal;
    }

    /// <summary>Whether to use the integers. If not, keep the float solution.</summary>
    public bool Accepted { get; }

    /// <summary>The candidate that was tested.</summary>
    public long[] Integers { get; }

    /// <summary>What was compared with the threshold.</summary>
    public double Statistic { get; }

    /// <summary>False if the budget ended the search. Such a candidate is never accepted.</summary>
    public bool IsOptimal { get; }
}
