using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PullIn.Cli;

/// <summary>
/// The second garbage collector that comes with .NET. It keeps the heap in a few large segments, where the default one
/// keeps many small regions.
/// </summary>
/// <remarks>
/// A <see cref="Worker"/> needs it because its heap has a limit. At that limit the default collector now and then
/// crashes instead of throwing (dotnet/runtime, issue 74401). It can also run out of memory when a cell makes one
/// large array after another and keeps none.
/// </remarks>
internal static class SegmentCollector
{
    /// <summary>The collector's file on Windows, Linux and macOS.</summary>
    private static readonly string[] FileNames = ["clrgc.dll", "libclrgc.so", "libclrgc.dylib"];

    /// <summary>Makes a process use this collector. Where the runtime lacks it, the default one stays.</summary>
    public static void ChooseFor(ProcessStartInfo start)
    {
        var runtimeFolder = RuntimeEnvironment.GetRuntimeDirectory();
        var fileName = Array.Find(FileNames, name => File.Exists(Path.Combine(runtimeFolder, name)));
        if (fileName is not null)
        {
            start.Environment["DOTNET_GCName"] = fileName;
        }
    }
}
