namespace PullIn.Formats;

/// <summary>How precisely the entries of a matrix were saved, as far as their values show.</summary>
/// <param name="SignificantDigits">The most that any entry has, up to 15: 3 for 0.0125.</param>
/// <param name="Decimals">
/// The most places after the decimal point that any entry has: 4 for 0.0125, −2 for 1200.
/// </param>
/// <param name="IsSingle">Whether the entries have many digits only because they were widened from 32 bits.</param>
internal sealed record PrintedPrecision(int SignificantDigits, int Decimals, bool IsSingle);
