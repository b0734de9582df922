namespace PullIn;

/// <summary>
/// An account of a float solution in plain words. It weighs the evidence of one sample, so it can be wrong. Immutable.
/// </summary>
public sealed class Diagnosis
{
    /// <summary>Examines a float solution. A model counts as strong if it fails at most this often.</summary>
    /// <exception cref="InvalidInputException">The failure rate is not between 0 and 1.</exception>
    public Diagnosis(FloatSolution solution, double failureRate = 1e-3)
    {
        Require.Probability(failureRate, "failure rate");

        var facts = new DiagnosisFacts(solution, failureRate);
        Cause = facts.Explanation.Cause;
        Separating = facts.Separating;
        LeaveOut = facts.Explanation.LeaveOut;
        Findings = DiagnosisWording.Findings(facts);
    }

    /// <summary>The likeliest cause of trouble.</summary>
    public Trouble Cause { get; }

    /// <summary>The ambiguities in which the two best candidates differ, counting from 0.</summary>
    public IReadOnlyList<int> Separating { get; }

    /// <summary>
    /// The ambiguities to leave out so that the rest can be fixed, counting from 0. Empty if none need be, or if no few
    /// would help.
    /// </summary>
    public IReadOnlyList<int> LeaveOut { get; }

    /// <summary>The findings, in sentences that count ambiguities from 1.</summary>
    public IReadOnlyList<string> Findings { get; }

    /// <inheritdoc/>
    public override string ToString() => string.Join('\n', Findings);
}
