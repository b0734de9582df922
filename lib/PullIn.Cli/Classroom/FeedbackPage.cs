using System.Text;
using static System.Net.WebUtility;

namespace PullIn.Cli;

/// <summary>
/// The web page that a student gets back. Whatever came from the student is escaped, and the page forbids scripts, so
/// that the teacher can safely open it too.
/// </summary>
internal static class FeedbackPage
{
    /// <summary>The characters shown of one answer or cell. The rest is cut off, to keep the page small.</summary>
    private const int LongestBlock = 30_000;

    private const string DocumentStart =
        "<!DOCTYPE html>\n"
        + "<html lang=\"en\"><head><meta charset=\"utf-8\">"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">";

    private const string StyleSheet =
        "body { max-width: 860px; margin: 0 auto; padding: 16px; "
        + "font: 16px/1.5 system-ui, sans-serif; color: #222; overflow-wrap: anywhere; }\n"
        + "td, th { padding: 4px 12px 4px 0; text-align: left; vertical-align: top; } "
        + "td:not(:last-child), th { white-space: nowrap; }\n"
        + "pre { padding: 10px; background: #f6f7f9; font-size: 13px; white-space: pre-wrap; } "
        + ".right { color: #006b4e; } .wrong { color: #a63f00; }";

    /// <summary>The page for one student, headed by the title of the assignment.</summary>
    public static byte[] ToBytes(StudentResult result, string title)
    {
        var testRows = result.Grade.Tests.Select(TestRow);
        var writtenAnswers = result.Written.Select(WrittenAnswer).ToArray();
        var codeCells = result.Grade.StudentCells.Select(CodeCell).ToArray();

        var page = $"""
            {DocumentStart}
            <title>{HtmlEncode(result.Id)}: {HtmlEncode(title)}</title>
            <style>
            {StyleSheet}
            </style></head><body>
            <h1>{HtmlEncode(title)}</h1>
            <p>{ScoreSentence(result)}</p>
            <p class="wrong">{HtmlEncode(result.Notes)}</p>
            <h2>Tests</h2>
            <table><tr><th>test</th><th>points</th><th>remark</th></tr>
            {string.Concat(testRows)}</table>
            {Section("Written answers", writtenAnswers)}
            {Section("Your code", codeCells)}
            </body></html>

            """;
        return Encoding.UTF8.GetBytes(page);
    }

    private static string ScoreSentence(StudentResult result)
    {
        var student = $"{result.Name} {result.Id}".Trim();
        var toCome = result.Unmarked > 0 ? $", and {result.Unmarked} still to be marked" : "";
        return $"{HtmlEncode(student)}: <strong>{result.Score} of {result.MaxScore} points</strong>{toCome}.";
    }

    private static string TestRow(TestResult test)
    {
        var cssClass = test.Points == test.MostPoints ? "right" : "wrong";
        string[] texts = [test.Id, $"{test.Points} / {test.MostPoints}", test.Remark];
        var cells = texts.Select(text => $"<td>{HtmlEncode(text)}</td>");
        return $"<tr class=\"{cssClass}\">{string.Concat(cells)}</tr>\n";
    }

    private static string WrittenAnswer(WrittenResult answer)
    {
        var mark = answer.Points is null ? "not marked yet" : $"{answer.Points} / {answer.MostPoints}";
        return $"<h3>{HtmlEncode(answer.Id)}: {mark}</h3>{Block(answer.Answer)}<p>{HtmlEncode(answer.Comment)}</p>\n";
    }

    private static string CodeCell(StudentCell cell)
    {
        var heading = cell.QuestionId ?? "A cell that you added";
        var failure = Block(cell.Outcome.Failure?.Message ?? "", startTag: "<pre class=\"wrong\">");
        return $"<h3>{HtmlEncode(heading)}</h3>{Block(cell.Source)}{Block(cell.Outcome.Output)}{failure}\n";
    }

    /// <summary>Pieces of HTML under a heading, which is left out if there are none.</summary>
    private static string Section(string title, string[] pieces)
    {
        var heading = pieces.Length > 0 ? $"<h2>{title}</h2>" : "";
        return $"{heading}\n{string.Concat(pieces)}";
    }

    /// <summary>Text that keeps its lines and spaces. No text gives no block.</summary>
    private static string Block(string text, string startTag = "<pre>")
    {
        if (text == "")
        {
            return "";
        }

        var shown = text.Length > LongestBlock ? text[..LongestBlock] : text;
        return $"{startTag}{HtmlEncode(shown)}</pre>";
    }
}
