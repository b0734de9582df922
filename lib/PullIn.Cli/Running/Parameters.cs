using Microsoft.CodeAnalysis.Scripting;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// Overrides the variables of the cell tagged <c>parameters</c> with the values of <c>--set</c>, as the tool papermill
/// does for Python. Each value is parsed as its variable's type and stored in it, so it is never compiled. A new cell
/// of escaped literals records the values for whoever reruns the result.
/// </summary>
internal sealed class Parameters
{
    private const string DeclaringTag = "parameters";
    private const string RecordTag = "injected-parameters";

    private readonly Notebook notebook;
    private readonly IReadOnlyDictionary<string, string> settings;

    /// <summary>The cell that declares the parameters, or null if there is nothing to override.</summary>
    private readonly Cell? declaringCell;

    /// <summary>Prepares the notebook. If there are settings, it removes the record of an earlier run's.</summary>
    public Parameters(Notebook notebook, IReadOnlyDictionary<string, string> settings)
    {
        this.notebook = notebook;
        this.settings = settings;
        if (settings.Count == 0)
        {
            return;
        }

        foreach (var earlierRecord in notebook.Cells.Where(cell => cell.HasTag(RecordTag)))
        {
            notebook.Remove(earlierRecord);
        }

        declaringCell = notebook.Cells.FirstOrDefault(cell => cell.IsCode && cell.HasTag(DeclaringTag));
        if (declaringCell is null)
        {
            throw Refusal($"No code cell is tagged `{DeclaringTag}`, so --set has nothing to override.");
        }
    }

    /// <summary>If this is the cell that declares the parameters, overrides them and records that it did.</summary>
    /// <param name="cell">The cell that has just run.</param>
    /// <param name="declared">The variables that it declared.</param>
    public void ApplyAfter(Cell cell, IEnumerable<ScriptVariable> declared)
    {
        if (cell.Json != declaringCell?.Json)
        {
            return;
        }

        var variables = declared.ToArray();
        var recordLines = new List<string> { "// Set on the command line." };
        foreach (var (name, text) in settings)
        {
            var variable = SettableVariable(name, variables);
            variable.Value = ValueFor(variable, text);
            recordLines.Add($"{name} = {ParameterValue.Literal(variable.Value)};");
        }

        notebook.InsertAfter(cell, RecordTag, string.Join('\n', recordLines));
    }

    private ScriptVariable SettableVariable(string name, ScriptVariable[] variables)
    {
        var variable = variables.LastOrDefault(candidate => candidate.Name == name);
        if (variable is null)
        {
            var known = string.Join(", ", variables.Select(candidate => candidate.Name));
            throw Refusal($"There is no parameter '{Names.Excerpt(name)}'. The parameters are: {known}.");
        }

        if (variable.IsReadOnly || !ParameterValue.IsSupported(variable.Type))
        {
            throw Refusal(
                $"The parameter {name} cannot be set: "
                    + "it must be a variable holding a number, a truth value, text, or an array of those."
            );
        }

        return variable;
    }

    private object ValueFor(ScriptVariable variable, string text)
    {
        var value = ParameterValue.Parse(text, variable.Type);
        if (value is null)
        {
            var expected = ParameterValue.Describe(variable.Type);
            throw Refusal($"The parameter {variable.Name} takes {expected}, not '{Names.Excerpt(text)}'.");
        }

        return value;
    }

    private InvalidInputException Refusal(string cause) => new($"{notebook.Name}: {cause}");
}
