using System.Text.Json;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>What <c>pullin plan</c> prints for one scenario: the answer, what it assumes, and the figures.</summary>
/// <param name="verdict">The verdict on the scenario.</param>
/// <param name="limit">For <c>--largest</c>, what was found. The scenario then has the setting at that value.</param>
internal sealed class PlanReport(Verdict verdict, SettingLimit? limit)
{
    private readonly RatesReport rates = new(verdict.Plan.Covariance, verdict.LeastSquares);

    private Plan Plan => verdict.Plan;

    private Scenario Scenario => verdict.Plan.Scenario;

    private string Answer => limit is null ? PlanAnswer.For(verdict) : PlanAnswer.For(limit, Scenario.SuccessRate);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("answer", Answer);
        json.Member("meetsTarget", verdict.MeetsTarget);
        if (limit is not null)
        {
            json.Member("largest", limit.Largest);
        }

        rates.WriteJson(json);
        json.Member("satellites", Plan.Sky.Select(seen => seen.Satellite.ToString()));
        json.Member("fixable", Plan.FixableCount);
        json.Member("epochsNeeded", verdict.EpochsNeeded);
        json.Member("floatSigmas", Plan.FloatSigmas);
        json.Member("partialSigmas", Plan.PartialSigmas);
        json.Member("fixedSigmas", Plan.FixedSigmas);
        json.Object("settings", () => WriteSettings(json));
    }

    public void WriteText(TextWriter output)
    {
        output.WriteLine($"{Answer}\n");
        output.WriteLine(ModelLine());
        output.WriteLine(NoiseLine());
        output.WriteLine(SkyLine());
        rates.WriteHeadline(output);
        output.WriteLine(BoundLine());
        WritePrecision(output);
    }

    /// <summary>Every setting, given or not. Numbers are JSON numbers, and all else is text.</summary>
    private void WriteSettings(Utf8JsonWriter json)
    {
        foreach (var setting in Settings.All)
        {
            if (setting is NumberSetting number)
            {
                json.Member(setting.Name, Scenario.Get(number));
            }
            else
            {
                json.Member(setting.Name, setting.TextIn(Scenario));
            }
        }
    }

    private string ModelLine()
    {
        var model = Settings.Model.TextIn(Scenario);
        var signals = Settings.Signals.TextIn(Scenario);
        var ionosphere = Settings.Ionosphere.TextIn(Scenario);
        if (Scenario.Ionosphere == IonosphereModel.Weighted)
        {
            ionosphere += $" for {Scenario.BaselineKm} km";
        }

        return $"Model: {model}, {Plan.Sky.Count} satellites on {signals}, ionosphere {ionosphere}.";
    }

    /// <summary>The noise of one receiver's own measurements, before any differences are taken between them.</summary>
    private string NoiseLine()
    {
        var where = Scenario.Weighting == NoiseWeighting.None ? "" : " at the zenith";
        return $"Undifferenced σ{where}: code {Scenario.CodeSigma} m, phase {Scenario.PhaseSigma} m.";
    }

    private string SkyLine()
    {
        var time = GpsTime.Text(Scenario.Time);
        var orbits = Scenario.Almanac is null
            ? "nominal orbits, so typical rather than real"
            : "the almanac, and nominal orbits for the systems it lacks";
        return $"Sky: {time} at latitude {Scenario.Latitude}, longitude {Scenario.Longitude}, from {orbits}.";
    }

    /// <summary>Bootstrapping fails at least as often as integer least squares, so its exact rate is a bound.</summary>
    private string BoundLine() =>
        $"Failure rate of bootstrapping: {Plan.SuccessRate.Complement.Value:G6}. "
        + $"By that bound, {Plan.FixableCount} integer combinations can be fixed at the target.";

    /// <summary>
    /// The standard deviations before and after fixing: of the position or, in a geometry-free model, which has ranges
    /// instead, of the first range. A geometry-fixed model estimates neither, and gets no table.
    /// </summary>
    private void WritePrecision(TextWriter output)
    {
        if (Plan.FloatSigmas.Length == 0)
        {
            return;
        }

        var isGeometryFree = Scenario.Model == ObservationModel.GeometryFree;
        string[] components = isGeometryFree ? ["first range"] : ["east", "north", "up"];

        string[] Row(string solution, double[] sigmas)
        {
            var shown = sigmas.Take(components.Length).Select(sigma => $"{sigma:F4}");
            return [solution, .. shown];
        }

        string[][] rows =
        [
            Row("float", Plan.FloatSigmas),
            Row("partially fixed", Plan.PartialSigmas),
            Row("fixed, if right", Plan.FixedSigmas),
        ];
        output.WriteTable(["σ (m)", .. components], rows);
    }
}
