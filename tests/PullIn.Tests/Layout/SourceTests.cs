using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PullIn.Tests;

/// <summary>Rules of the project that can be seen only in its source files.</summary>
public class SourceTests
{
    private const int WidestLine = 120;

    private static readonly string CoreFolder = Path.Combine(Tool.Checkout, "lib", "PullIn");

    [Fact]
    public void Lattices_names_nothing_above_it()
    {
        // The few files directly in lib/PullIn, such as the checks on arguments, lie below all its folders.
        var bottom = Directory.GetFiles(CoreFolder, "*.cs");
        var lattices = SourcesIn(Path.Combine(CoreFolder, "Lattices"));

        var errors = CompileAlone([.. bottom, .. lattices]);

        Assert.Empty(errors);
    }

    [Fact]
    public void Estimators_do_not_compile_without_the_lattices()
    {
        // This shows that compiling a folder alone does notice what it names.
        var estimators = SourcesIn(Path.Combine(CoreFolder, "Estimators"));

        var errors = CompileAlone(estimators);

        Assert.Contains(errors, error => error.Contains($"'{nameof(TreeSearch)}'", StringComparison.Ordinal));
    }

    [Fact]
    public void No_line_is_wider_than_the_formatter_allows()
    {
        // The formatter breaks up code, but leaves long comments and strings as they are.
        var sources = SourcesIn(Path.Combine(Tool.Checkout, "lib"))
            .Concat(SourcesIn(Path.Combine(Tool.Checkout, "tests")));

        var tooWide = sources.SelectMany(WideLinesIn);

        Assert.Empty(tooWide);
    }

    /// <summary>The C# files under a folder, without those that a build generates.</summary>
    private static string[] SourcesIn(string folder)
    {
        var generated = $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}";
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        return [.. files.Where(path => !path[folder.Length..].Contains(generated, StringComparison.Ordinal))];
    }

    private static IEnumerable<string> WideLinesIn(string path)
    {
        foreach (var (index, line) in File.ReadLines(path).Index())
        {
            if (line.Length > WidestLine)
            {
                yield return $"{Path.GetFileName(path)}, line {index + 1}";
            }
        }
    }

    /// <summary>The compiler's errors for these files, when it is given nothing else but .NET and Math.NET.</summary>
    private static string[] CompileAlone(string[] paths)
    {
        // The projects have these without saying so.
        const string ImplicitUsings = """
            global using System;
            global using System.Collections.Generic;
            global using System.Linq;
            global using System.Threading;
            """;
        var sources = paths.Select(File.ReadAllText).Append(ImplicitUsings);
        var trees = sources.Select(source => CSharpSyntaxTree.ParseText(source));

        var dotnetFolder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        var dotnet = Directory.GetFiles(dotnetFolder, "System.*.dll").Where(IsManaged);
        var libraries = dotnet.Append(typeof(MathNet.Numerics.Constants).Assembly.Location);
        var references = libraries.Select(path => MetadataReference.CreateFromFile(path));

        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        var diagnostics = CSharpCompilation.Create("Alone", trees, references, options).GetDiagnostics();
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return [.. errors.Select(error => error.ToString())];
    }

    /// <summary>On Windows a few native libraries lie among those of .NET, and the compiler cannot read them.</summary>
    private static bool IsManaged(string path) => !path.EndsWith(".Native.dll", StringComparison.Ordinal);
}
