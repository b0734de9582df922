namespace PullIn.Notebooks;

/// <summary>A check in an assignment failed.</summary>
/// <param name="whatIsWrong">What it found.</param>
public sealed class WrongAnswerException(string whatIsWrong) : Exception(whatIsWrong);
