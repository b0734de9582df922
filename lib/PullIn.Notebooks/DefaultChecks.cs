namespace PullIn.Notebooks;

/// <summary>
/// Claims that hold for a chapter's default settings, such as the outcome of a simulation with one seed. With the
/// defaults they are tested as by <see cref="Check"/>. Once a reader has changed a setting, each is reported as not
/// applying, and the chapter goes on. <see cref="Check.ForDefaults"/> makes these checks.
/// </summary>
public sealed class DefaultChecks
{
    /// <summary>How the line of a claim that was not tested begins.</summary>
    internal const string NotApplying = "○ Does not apply with changed settings:";

    private readonly bool hasDefaultSettings;

    internal DefaultChecks(bool hasDefaultSettings) => this.hasDefaultSettings = hasDefaultSettings;

    /// <summary>Checks that a claim holds, if the settings are the defaults.</summary>
    /// <exception cref="FalseClaimException">They are, and it does not.</exception>
    public void That(bool holds, string claim) => TestOrReport(() => Check.That(holds, claim), claim);

    /// <summary>Checks that two numbers are within the tolerance, if the settings are the defaults.</summary>
    /// <exception cref="FalseClaimException">They are, and the numbers differ by more.</exception>
    public void Close(double actual, double expected, double tolerance, string claim) =>
        TestOrReport(() => Check.Close(actual, expected, tolerance, claim), claim);

    /// <summary>Checks that corresponding entries are within the tolerance, if the settings are the defaults.</summary>
    /// <exception cref="FalseClaimException">They are, and some entries differ by more.</exception>
    public void Close(IEnumerable<double> actual, IEnumerable<double> expected, double tolerance, string claim) =>
        TestOrReport(() => Check.Close(actual, expected, tolerance, claim), claim);

    private void TestOrReport(Action test, string claim)
    {
        if (hasDefaultSettings)
        {
            test();
        }
        else
        {
            Console.Out.Write($"{NotApplying} {claim}\n");
        }
    }
}
