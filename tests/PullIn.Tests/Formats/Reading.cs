using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Runs the stages that read a float solution, and gives their faults and warnings as values.</summary>
internal static class Reading
{
    /// <summary>The float solution in the bytes of a file. Warnings are dropped.</summary>
    public static FloatSolution Solution(byte[] file) =>
        FloatSolutionFile.SolutionFrom(FloatSolutionFile.ArraysIn(file), needsAmbiguities: true, warn: _ => { });

    /// <summary>The float solution in a text. Warnings are dropped.</summary>
    public static FloatSolution Solution(string text) =>
        FloatSolutionFile.SolutionFrom(FloatSolutionFile.ArraysIn(text), needsAmbiguities: true, warn: _ => { });

    /// <summary>The rows of the one array that a text must hold.</summary>
    public static double[][] Rows(string text) => Assert.Single(FloatSolutionFile.ArraysIn(text)).Rows;

    /// <summary>The cause for which a step must refuse its input.</summary>
    public static InputFault Fault(Func<object> step) => InputFault.CauseOf(Assert.Throws<InvalidInputException>(step));

    /// <summary>The cause for which a text must be refused, at whichever stage.</summary>
    public static InputFault Fault(string text) => Fault(() => Solution(text));
}
