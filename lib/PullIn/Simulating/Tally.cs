namespace PullIn;

/// <summary>The counts from a range of samples. The samples that are not counted here were successes.</summary>
/// <param name="Failures">How many samples gave wrong integers.</param>
/// <param name="Undecided">How many gave no answer, because a budget ended their search or a test refused them.</param>
/// <param name="Nodes">The work that it took, in integers tried by searches.</param>
internal readonly record struct Tally(long Failures, long Undecided, long Nodes = 0)
{
    public static Tally operator +(Tally left, Tally right) =>
        new(left.Failures + right.Failures, left.Undecided + right.Undecided, left.Nodes + right.Nodes);
}
