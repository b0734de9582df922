using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Why a text is not the JSON object that was expected.</summary>
internal static class JsonFault
{
    /// <summary>The parser refuses the text, for the reason that it gives. It does not always know the place.</summary>
    public sealed record Malformed(long? Line, long? Column, string ParserReason) : InputFault
    {
        // The parser may quote the whole rest of the file. What is wrong is then said at the end.
        private const int LongestReason = 200;
        private const int KeptAtStart = 20;
        private const int KeptAtEnd = 80;

        public override string Message => $"{Place}: {Names.Printable(ShortReason)}";

        private string Place => Line is null ? "Not valid JSON" : $"Line {Line}, column {Column} is not valid JSON";

        private string ShortReason =>
            ParserReason.Length > LongestReason
                ? $"{ParserReason[..KeptAtStart]}…{ParserReason[^KeptAtEnd..]}"
                : ParserReason;
    }

    /// <summary>A string has an escape such as \ud800, which is only half of a character.</summary>
    public sealed record BadEscape : InputFault
    {
        public override string Message => "A text holds an escape that is no character.";
    }

    /// <summary>The document is a list or a single value.</summary>
    public sealed record NotAnObject(string ExpectedMembers) : InputFault
    {
        public override string Message => $"Expected a JSON object with {ExpectedMembers}.";
    }

    /// <summary>Two keys differ only in letter case, spaces, hyphens or underscores.</summary>
    public sealed record KeySpelledTwice(string Key) : InputFault
    {
        public override string Message => $"\"{Names.Excerpt(Key)}\" is given twice, in different spellings.";
    }

    /// <summary>The document declares a version of the format that this release does not read.</summary>
    public sealed record UnknownVersion(string Declared, int Readable) : InputFault
    {
        public override string Message =>
            $"\"version\" is {Names.Excerpt(Declared)}, but this release reads version {Readable} of the format.";
    }
}
