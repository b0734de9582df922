using PullIn;
using PullIn.Benchmarks;

const int Done = 0;
const int AnswersDiffer = 1;
const int Refused = 2;
const string Usage = """
    peer FOLDER [--json]  solving and simulating beside RTKLIB, on a folder of float solutions
    hard FOLDER           time and nodes for those on which RTKLIB gives up
    scale                 threads, allocation, memory, and 1,000 ambiguities
    """;

var asJson = args.Contains("--json");
var words = args.Where(argument => argument != "--json").ToArray();

try
{
    switch (words)
    {
        case ["peer", var folder]:
            var report = PeerComparison.Run(Case.LoadAll(folder));
            report.Print(asJson);
            return report.AnswersAgree ? Done : AnswersDiffer;

        case ["hard", var folder]:
            HardCases.Run(Case.LoadAll(folder));
            return Done;

        case ["scale"]:
            Scaling.Run();
            return Done;

        default:
            Console.Error.WriteLine(Usage);
            return Refused;
    }
}
catch (DllNotFoundException)
{
    Console.Error.WriteLine("RTKLIB was not found. On Debian and Ubuntu: apt install librtklib1");
    return Refused;
}
catch (Exception error) when (error is InvalidInputException or IOException)
{
    Console.Error.WriteLine(error.Message);
    return Refused;
}
