using System.Text.Json.Nodes;

namespace PullIn.Cli;

/// <summary>What a student's copy says of itself in its metadata. For any other notebook, every part is null.</summary>
/// <param name="AssignmentFile">The file name of the master that it was made from.</param>
/// <param name="StudentId">The student to whom it was handed out.</param>
/// <param name="StudentName">That student's name, which is empty if no roster gave one.</param>
internal sealed record CopyStamp(string? AssignmentFile, string? StudentId, string? StudentName)
{
    private const string MetadataKey = "pullin_assignment";
    private const int FormatVersion = 1;

    public static CopyStamp Of(Notebook notebook)
    {
        var stamp = notebook.Metadata[MetadataKey] as JsonObject;
        return new CopyStamp(
            AssignmentFile: stamp?["assignment"]?.ToString(),
            StudentId: stamp?["student"]?.ToString(),
            StudentName: stamp?["name"]?.ToString()
        );
    }

    public void PutOn(Notebook copy)
    {
        copy.Metadata[MetadataKey] = new JsonObject
        {
            ["version"] = FormatVersion,
            ["assignment"] = AssignmentFile,
            ["student"] = StudentId,
            ["name"] = StudentName,
        };
    }
}
