using System.Text;

namespace PullIn.Notebooks;

/// <summary>Files embedded in the assembly of a type.</summary>
internal static class Resources
{
    /// <summary>The content of the file of this name, in the assembly that declares the owner.</summary>
    public static byte[] Bytes(Type owner, string name)
    {
        var assembly = owner.Assembly;
        using var stream = assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded in {assembly.GetName().Name}.");

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The file as text. Its lines end in "\n", however the checkout that was built had them.</summary>
    public static string Text(Type owner, string name)
    {
        var text = Encoding.UTF8.GetString(Bytes(owner, name));
        return text.ReplaceLineEndings("\n");
    }
}
