using System.Collections.Concurrent;
using PullIn.Notebooks;
using Scriban;
using Scriban.Runtime;

namespace PullIn.Cli;

/// <summary>
/// The Scriban templates in Book/templates. They escape plain text themselves, with <c>html.escape</c>.
/// </summary>
internal static class Templates
{
    private static readonly ConcurrentDictionary<string, Template> Parsed = new();

    /// <summary>Fills a template. It sees the model's properties in snake case: NotebookUrl as notebook_url.</summary>
    public static string Render(string name, object model)
    {
        var template = Parsed.GetOrAdd(name, Load);
        var variables = new ScriptObject();
        variables.Import(model);

        // A misspelt variable must fail. Indenting would change code, and Scriban's limits would cut a long page short,
        // so they are set to 0, which means none.
        var context = new TemplateContext
        {
            StrictVariables = true,
            AutoIndent = false,
            LoopLimit = 0,
            LimitToString = 0,
            NewLine = "\n",
        };
        context.PushGlobal(variables);
        return template.Render(context);
    }

    private static Template Load(string name)
    {
        var text = Resources.Text(typeof(Templates), name);
        return Template.Parse(text, sourceFilePath: name);
    }
}
