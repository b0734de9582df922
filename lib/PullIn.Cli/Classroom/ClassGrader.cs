using System.Collections.Concurrent;

namespace PullIn.Cli;

/// <summary>Grades the submissions of a whole class, several at a time.</summary>
internal static class ClassGrader
{
    /// <summary>Each submission has a process with a compiler in it, so more at once would need more memory.</summary>
    private const int MostAtOnce = 8;

    /// <summary>The grades, in the order of the submissions.</summary>
    public static Grade[] GradeAll(Assignment assignment, Submission[] submissions, Limits limits, TextWriter progress)
    {
        using var meter = new ProgressMeter(progress, "graded");
        var grades = new Grade[submissions.Length];
        var finished = 0;

        void GradeOne(int index)
        {
            grades[index] = Grader.Grade(assignment, submissions[index], limits);
            meter.Count(Interlocked.Increment(ref finished), total: submissions.Length);
        }

        // A thread takes one submission at a time, so that none has to wait behind another's endless loop.
        var indices = Enumerable.Range(0, submissions.Length);
        var oneAtATime = Partitioner.Create(indices, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, MostAtOnce) };
        try
        {
            Parallel.ForEach(oneAtATime, options, GradeOne);
        }
        catch (AggregateException error) when (error.InnerException is IOException cause)
        {
            // Unwrapped, it reaches the teacher as a message and not as a stack trace.
            throw cause;
        }

        return grades;
    }
}
