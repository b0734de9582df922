using System.Diagnostics;

namespace PullIn.Cli;

/// <summary>Executes a notebook from top to bottom. It changes the working directory, so one runs at a time.</summary>
/// <remarks>A chapter begins by importing setup.dib, a script of .NET Interactive that loads the library.</remarks>
internal static class NotebookRunner
{
    /// <summary>The environment variable that tells setup.dib where the compiled library is.</summary>
    public const string LibraryVariable = "PULLIN_LIBRARY";

    /// <summary>The cell with which a notebook loads the library, from the setup.dib in its own folder.</summary>
    public const string SetupImport = $"#!import {Chapters.SetupName}";

    /// <summary>The notebook at this path with fresh outputs, and its checks, figures and answers folded.</summary>
    /// <exception cref="CellFailedException">A cell failed.</exception>
    public static Notebook Execute(string path, TextWriter progress)
    {
        var notebook = Notebook.Load(path);
        foreach (var cell in notebook.Cells)
        {
            cell.FoldForJupyter();
        }

        var failure = Run(notebook, settings: new Dictionary<string, string>(), progress);
        if (failure is not null)
        {
            throw failure;
        }

        return notebook;
    }

    /// <summary>
    /// Replaces the notebook's outputs. It stops at the first cell that fails, and returns that failure rather than
    /// throwing it, so that the caller can first save the outputs up to there.
    /// </summary>
    /// <param name="notebook">The notebook, which runs in its own folder.</param>
    /// <param name="settings">Other values for the notebook's <see cref="Parameters"/>, by name.</param>
    /// <param name="progress">Where to show which cell is running.</param>
    public static CellFailedException? Run(
        Notebook notebook,
        IReadOnlyDictionary<string, string> settings,
        TextWriter progress
    )
    {
        var callersDirectory = Environment.CurrentDirectory;
        Environment.SetEnvironmentVariable(LibraryVariable, AppContext.BaseDirectory);
        Environment.CurrentDirectory = Path.GetDirectoryName(notebook.FilePath)!;
        try
        {
            var parameters = new Parameters(notebook, settings);
            return RunCells(notebook, parameters, progress);
        }
        finally
        {
            Environment.CurrentDirectory = callersDirectory;
        }
    }

    /// <summary>
    /// The code to run for a cell. An import of a setup.dib that is not in the working directory is pointed to the
    /// one that the tool carries, so that a chapter copied elsewhere still runs.
    /// </summary>
    public static string WithSetup(string source)
    {
        if (source.Trim() != SetupImport || File.Exists(Chapters.SetupName))
        {
            return source;
        }

        var ownSetup = Path.Combine(AppContext.BaseDirectory, Chapters.SetupName).Replace('\\', '/');
        return $"#!import \"{ownSetup}\"";
    }

    private static CellFailedException? RunCells(Notebook notebook, Parameters parameters, TextWriter progress)
    {
        var cells = notebook.Cells.Where(cell => cell.IsCode).ToList();
        foreach (var cell in cells)
        {
            cell.ClearOutputs();
        }

        using var session = new KernelSession();
        using var meter = new ProgressMeter(progress, notebook.Name);
        var clock = Stopwatch.StartNew();

        for (var i = 0; i < cells.Count; i++)
        {
            var cell = cells[i];
            var executionCount = i + 1;
            meter.Show($"code cell {executionCount} of {cells.Count}");

            var variablesBefore = session.Variables.Count;
            var run = session.Submit(WithSetup(cell.Source), cell.KernelName, executionCount);
            cell.SetOutputs(run.Outputs, executionCount);
            if (run.Failure is not null)
            {
                return new CellFailedException(notebook, cell, run.Failure);
            }

            parameters.ApplyAfter(cell, declared: session.Variables.Skip(variablesBefore));
        }

        meter.Finish($"{cells.Count} code cells in {clock.Elapsed.TotalSeconds:F1} s");
        return null;
    }
}
