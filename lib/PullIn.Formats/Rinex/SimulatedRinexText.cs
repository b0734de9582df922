using System.Text;

namespace PullIn.Formats;

/// <summary>
/// The text of a RINEX 3.04 file while it is written. Its header begins by saying that it is simulated.
/// </summary>
internal sealed class SimulatedRinexText
{
    private const string Version = "3.04";
    private const char MixedSystems = 'M';

    private readonly StringBuilder text = new();

    /// <summary>Begins a file of a type such as "OBSERVATION DATA". Readers go by the type's first letter.</summary>
    public SimulatedRinexText(string fileType)
    {
        AddHeaderLine($"{Version, 9}           {fileType, -20}{MixedSystems}", HeaderLabel.Version);
        AddHeaderLine("PullIn", HeaderLabel.Program);
        AddHeaderLine("SIMULATED, NOT MEASURED", HeaderLabel.Comment);
    }

    public void AddHeaderLine(string content, string label) => AddLine(HeaderLabel.Line(content, label));

    public void EndHeader() => AddHeaderLine(content: "", HeaderLabel.End);

    /// <summary>Adds a line without its trailing spaces. It ends in a line feed on every operating system.</summary>
    public void AddLine(string line) => text.Append(line.AsSpan().TrimEnd()).Append('\n');

    public byte[] ToBytes() => Encoding.ASCII.GetBytes(text.ToString());
}
