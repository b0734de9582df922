using System.IO.Compression;
using System.Xml.Linq;

namespace PullIn.Tests;

/// <summary>The packages as <c>dotnet pack</c> makes them.</summary>
[Trait("Speed", "Slow")]
public class PackageTests(BuiltBook book)
{
    [Theory]
    [InlineData("PullIn.Gnss", "PullIn")]
    [InlineData("PullIn.Formats", "PullIn.Gnss")]
    [InlineData("PullIn.Notebooks", "PullIn.Formats")]
    public void A_package_requires_the_exact_version_of_the_one_before_it(string package, string required)
    {
        var manifest = ManifestOf(package);

        var dependencies = manifest.Descendants().Where(element => element.Name.LocalName == "dependency");
        var onRequired = dependencies.Single(dependency => (string)dependency.Attribute("id") == required);

        // Without the brackets, NuGet would accept any later version too.
        Assert.Equal($"[{book.Version}]", (string)onRequired.Attribute("version"));
    }

    /// <summary>A package is a zip file, and its .nuspec lists what it depends on.</summary>
    private XDocument ManifestOf(string package)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(book.Packages, $"{package}.{book.Version}.nupkg"));
        using var nuspec = zip.GetEntry($"{package}.nuspec").Open();
        return XDocument.Load(nuspec);
    }
}
