namespace PullIn.Cli;

/// <summary>Prints the first warnings only, since a damaged file can give one for each of its lines.</summary>
internal sealed class LimitedWarnings(TextWriter error)
{
    private const int MostShown = 20;

    private int count;

    /// <summary>Prints a warning, or says once that the rest are not shown.</summary>
    public void Warn(string warning)
    {
        count++;
        if (count <= MostShown)
        {
            error.Write($"{warning}\n");
        }
        else if (count == MostShown + 1)
        {
            error.Write("Further warnings are not shown.\n");
        }
    }
}
