namespace PullIn.Formats;

/// <summary>The text of a file.</summary>
/// <param name="Text">The characters, without a byte-order mark.</param>
/// <param name="IsGuess">
/// Whether the file was in no Unicode encoding and was taken for Windows-1252, so that its accents may be wrong.
/// </param>
internal sealed record DecodedText(string Text, bool IsGuess);
