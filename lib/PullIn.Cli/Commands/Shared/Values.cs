using System.CommandLine;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>Options that take a number or a list of them. A count may be written as 1e6, and 1,5 never becomes 15.</summary>
internal static class Values
{
    public static Option<T> Option<T>(string name, string helpName, string description, Func<T, bool>? allowed = null) => new(name)
    {
        Description = description,
        HelpName = helpName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = given =>
        {
            if (ParameterValue.Parse(given.Tokens[0].Value, typeof(T)) is T value && allowed?.Invoke(value) != false)
            {
                return value;
            }

            given.AddError($"{name} takes {ParameterValue.Describe(typeof(T))}, not '{Names.Excerpt(given.Tokens[0].Value)}'.");
            return default;
        },
    };

    public static Option<long?> Count(string name, string description) => Option<long?>(name, "N", description, count => count >= 0);
}
