using System.CommandLine;
using System.CommandLine.Parsing;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// Makes options that take a number or a list of numbers. They are read as a notebook's parameters are, so a count may
/// be written as 1e6, and 1,5 never becomes 15.
/// </summary>
internal static class Values
{
    /// <summary>An option that takes one value of the type <typeparamref name="T"/>.</summary>
    /// <param name="name">The option as it is typed, such as <c>--mask</c>.</param>
    /// <param name="helpName">What stands for the value in the help, such as <c>DEG</c>.</param>
    /// <param name="description">The option's text in the help.</param>
    /// <param name="allowed">Which values to accept. By default, all that can be read.</param>
    public static Option<T> Option<T>(string name, string helpName, string description, Func<T, bool>? allowed = null)
    {
        return new Option<T>(name)
        {
            Description = description,
            HelpName = helpName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = argument => Parse(argument, name, allowed ?? (_ => true)),
        };
    }

    /// <summary>An option that takes a whole number from zero up, and is null when it is not given.</summary>
    public static Option<long?> Count(string name, string description) =>
        Option<long?>(name, helpName: "N", description, allowed: count => count >= 0);

    /// <summary>Reads an option's value. A bad one is reported to the parser, which then runs no command.</summary>
    private static T? Parse<T>(ArgumentResult argument, string name, Func<T, bool> allowed)
    {
        var text = argument.Tokens[0].Value;
        var parsed = ParameterValue.Parse(text, typeof(T));
        if (parsed is T value && allowed(value))
        {
            return value;
        }

        argument.AddError($"{name} takes {ParameterValue.Describe(typeof(T))}, not '{Names.Excerpt(text)}'.");
        return default;
    }
}
