namespace PullIn;

/// <summary>
/// Input that PullIn refuses. The message names the place and the cause, and counts rows and entries from 1.
/// </summary>
/// <param name="message">What is wrong, and where.</param>
/// <param name="innerException">The error that revealed it, if any.</param>
public sealed class InvalidInputException(string message, Exception? innerException = null)
    : ArgumentException(message, innerException);
