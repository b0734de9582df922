namespace PullIn.Formats;

/// <summary>
/// What is wrong with a user's input: a cause, with its place and details. The code that reads a float solution only
/// says which cause it has met, and the cause itself makes the sentence for the user.
/// So a test can tell faults apart without looking at their words.
/// </summary>
/// <remarks>Lines, fields, rows and entries count from 1 in every cause, as they do in its message.</remarks>
internal abstract record InputFault
{
    // The key under which an exception keeps its cause in Exception.Data.
    private const string CauseKey = "PullIn.Formats.Cause";

    /// <summary>The fault in the user's words, on one line.</summary>
    public abstract string Message { get; }

    /// <summary>
    /// The cause behind a refusal, even one that was wrapped to add a file's name. Null if it has no typed cause.
    /// </summary>
    public static InputFault? CauseOf(InvalidInputException refusal)
    {
        for (Exception? error = refusal; error is not null; error = error.InnerException)
        {
            if (error.Data[CauseKey] is InputFault cause)
            {
                return cause;
            }
        }

        return null;
    }

    /// <summary>The exception to throw. It carries this cause, which <see cref="CauseOf"/> gives back.</summary>
    /// <param name="revealedBy">The error that revealed the fault, if any.</param>
    public InvalidInputException Refusal(Exception? revealedBy = null)
    {
        var refusal = new InvalidInputException(Message, revealedBy);
        refusal.Data[CauseKey] = this;
        return refusal;
    }
}
