using System.Text.Json;
using System.Text.Json.Nodes;

namespace PullIn.Tests;

/// <summary>How a program ended: its exit status, and what it wrote to standard output and standard error.</summary>
internal sealed record Outcome(int Status, string Out, string Error)
{
    private const int RefusalStatus = 2;

    /// <summary>Asserts an exit status of 0, and returns this outcome for further questions.</summary>
    public Outcome Succeeded()
    {
        Assert.True(Status == 0, $"Exit status {Status}:\n{Error}\n{Out}");
        return this;
    }

    /// <summary>A member of the JSON object that a successful run printed, by the keys that lead to it.</summary>
    public T Json<T>(params string[] keys)
    {
        var node = JsonNode.Parse(Succeeded().Out);
        foreach (var key in keys)
        {
            node = node[key];
        }

        return node.Deserialize<T>();
    }

    /// <summary>
    /// Asserts a refusal: nothing on standard output, and these words in an error of one or two lines.
    /// </summary>
    public void Refused(params string[] causes)
    {
        Assert.Equal(RefusalStatus, Status);
        Assert.Equal("", Out);

        var errorLines = Error.Trim().Split('\n');
        Assert.InRange(errorLines.Length, 1, 2);
        Assert.All(causes, cause => Assert.Contains(cause, Error, StringComparison.Ordinal));
    }
}
