namespace PullIn.Formats;

/// <summary>A student on a class list.</summary>
/// <param name="Line">The line of the list that names the student, from 1, for messages.</param>
/// <param name="Id">The id, which becomes the name of the student's folder.</param>
/// <param name="Name">The full name. It is empty if the list gives none.</param>
internal sealed record ListedStudent(long Line, string Id, string Name);
