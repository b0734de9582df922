using System.Text.Json;
using System.Text.RegularExpressions;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Reads JSON as people write it, with comments and trailing commas. Refusals name the line.</summary>
internal static partial class JsonInput
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>The document, which the caller disposes of. A bare NaN or Infinity in it becomes a string.</summary>
    /// <exception cref="InvalidInputException">The text is not JSON.</exception>
    public static JsonDocument Parse(string text)
    {
        try
        {
            return Decoded(() => JsonDocument.Parse(text, Lenient));
        }
        catch (JsonException error)
        {
            // Python writes NaN and Infinity bare. Read as strings, they can be refused with their entry named.
            var repaired = BareNonFinite().Replace(text, "\"$0\"");
            if (repaired == text)
            {
                throw FaultOf(error).Refusal(error);
            }

            return Parse(repaired);
        }
    }

    /// <summary>The members of the object that a document consists of, apart from its "version".</summary>
    /// <param name="document">The parsed file.</param>
    /// <param name="expected">What the object should hold, in words that can follow "a JSON object with".</param>
    /// <param name="version">The one version of the format that can be read. A file need not declare it.</param>
    /// <exception cref="InvalidInputException">It is no object, repeats a key, or has another version.</exception>
    public static JsonMember[] Members(JsonDocument document, string expected, int version)
    {
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new JsonFault.NotAnObject(expected).Refusal();
        }

        var members = document.RootElement.EnumerateObject().Select(ToMember).ToArray();
        RequireOneSpellingOfEachKey(members);
        foreach (var declared in members.Where(IsVersion))
        {
            RequireVersion(declared.Value, version);
        }

        return Array.FindAll(members, member => !IsVersion(member));
    }

    /// <summary>The text of a JSON string.</summary>
    public static string Text(JsonElement element) => Decoded(() => element.GetString()!);

    /// <summary>The beginning of a value as it stands in the file, for a message.</summary>
    public static string Quote(JsonElement element) => Names.Excerpt(element.GetRawText());

    /// <summary>
    /// Runs a step that reads JSON strings. An escape that is only half of a character, such as \ud800, is noticed
    /// only when its string is read. .NET reports it as an invalid operation, which this turns into a refusal.
    /// </summary>
    public static T Decoded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException error)
        {
            throw new JsonFault.BadEscape().Refusal(error);
        }
    }

    private static JsonFault.Malformed FaultOf(JsonException error)
    {
        // The parser's message ends with the place, counted from 0. That is cut off, since users count from 1.
        var reason = error.Message.Split(" LineNumber:")[0];
        return new JsonFault.Malformed(error.LineNumber + 1, error.BytePositionInLine + 1, reason);
    }

    private static JsonMember ToMember(JsonProperty property) => new(Decoded(() => property.Name), property.Value);

    private static bool IsVersion(JsonMember member) => Names.Plain(member.Name) == "version";

    /// <summary>
    /// Refuses "codeSigma" beside "code_sigma". Single letters are exempt: a and A are different things.
    /// </summary>
    private static void RequireOneSpellingOfEachKey(JsonMember[] members)
    {
        var keys = members.Select(member => member.Name);
        foreach (var spellings in keys.GroupBy(Names.Plain))
        {
            if (spellings.Count() > 1 && spellings.Any(spelling => spelling.Length > 1))
            {
                throw new JsonFault.KeySpelledTwice(spellings.First()).Refusal();
            }
        }
    }

    /// <summary>Version 1 may be written as 1 or 1.0, with or without quotes.</summary>
    private static void RequireVersion(JsonElement declared, int version)
    {
        var written = declared.ToString();
        if (written != $"{version}" && written != $"{version}.0")
        {
            throw new JsonFault.UnknownVersion(declared.GetRawText(), version).Refusal();
        }
    }

    /// <summary>A NaN or an infinity that stands where a value belongs, as in <c>[1.5, NaN, -Infinity]</c>.</summary>
    [GeneratedRegex(@"(?<=[\[,:]\s*)-?(NaN|Infinity|Inf)(?=\s*[\],}])", RegexOptions.IgnoreCase)]
    private static partial Regex BareNonFinite();
}
