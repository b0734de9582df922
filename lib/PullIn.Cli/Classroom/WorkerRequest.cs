namespace PullIn.Cli;

/// <summary>The grader's message to a <see cref="Worker"/>: a cell to run.</summary>
/// <param name="Code">The cell's source.</param>
/// <param name="KernelName">The cell's language, or null for C#.</param>
/// <param name="IsStudents">Whether the student wrote the cell, and not the teacher.</param>
/// <param name="TeachersNames">The names that a student's cell must not take over, since the tests use them.</param>
internal sealed record WorkerRequest(string Code, string? KernelName, bool IsStudents, string[] TeachersNames)
{
    /// <summary>A random word that starts the reply, so that nothing a student prints can pass for one.</summary>
    public string Token { get; init; } = "";

    public static WorkerRequest ForTeachersCell(string code, string? kernelName) =>
        new(code, kernelName, IsStudents: false, TeachersNames: []);

    /// <summary>A student's cell always runs as C#, whatever its metadata say.</summary>
    public static WorkerRequest ForStudentsCell(string code, string[] teachersNames) =>
        new(code, KernelName: null, IsStudents: true, teachersNames);
}
