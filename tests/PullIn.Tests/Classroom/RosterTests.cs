using System.Text;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Class lists, as teachers type them and as spreadsheets save them.</summary>
public class RosterTests
{
    [Theory]
    [InlineData("a\n007\n", "a 007")]
    [InlineData("```csv\nid,name\na,Doe\n```\n", "a")]
    [InlineData("sep=;\nID;Last name\na;\"Doe, J\"\n007;x;\n", "a 007")]
    [InlineData("name\tusername\nDoe, J\t a \n", "a")]
    public void The_ids_are_found_in_any_usual_layout(string roster, string expectedIds)
    {
        var ids = IdsIn(roster);

        Assert.Equal(expectedIds, string.Join(' ', ids));
    }

    [Theory]
    [InlineData("Doe,a\n", "headed 'id'")]
    [InlineData("id\na\nA\n", "lines 2 and 3")]
    [InlineData("id,name\n,Doe\n", "no id")]
    public void An_unclear_roster_is_refused(string roster, string cause)
    {
        Expect.Refusal(cause, () => IdsIn(roster));
    }

    private static string[] IdsIn(string roster)
    {
        var file = TextDecoding.Decode(Encoding.UTF8.GetBytes(roster));
        return [.. Roster.Parse(file).Select(student => student.Id)];
    }
}
