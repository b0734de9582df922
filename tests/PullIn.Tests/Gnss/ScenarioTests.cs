using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>A scenario as a typed value, and its agreement with the names and texts that files use.</summary>
public class ScenarioTests
{
    [Fact]
    public void A_with_expression_changes_a_copy()
    {
        var phone = ScenarioFile.Load("phone");

        var far = phone with { BaselineKm = 20 };

        Assert.Equal(20, far.BaselineKm);
        Assert.Equal(phone.CodeSigma, far.CodeSigma);
        Assert.Equal(1, phone.BaselineKm);
    }

    [Fact]
    public void Every_property_is_the_setting_of_the_same_name()
    {
        // No two numbers are alike and none is a default, so a property that is tied to the wrong setting shows.
        const string AsText =
            "name=roof model=geometry-free signals=L5,E5a satellites=7 exclude=G05,E11 epochs=12 interval=30 "
            + "codeSigma=0.5 phaseSigma=0.004 weighting=elevation mask=25 ionosphere=float baselineKm=20 "
            + "ionosphereMmPerKm=2 troposphere=float latitude=-33.9 longitude=151.2 time=2027-03-21T14:30:00 "
            + "successRate=0.99";

        var typed = Scenario.Default with
        {
            Name = "roof",
            Model = ObservationModel.GeometryFree,
            Signals = [Signal.L5, Signal.Named("E5a")],
            Satellites = 7,
            Exclude = [new Satellite(SatelliteSystem.Gps, 5), new Satellite(SatelliteSystem.Galileo, 11)],
            Epochs = 12,
            Interval = 30,
            CodeSigma = 0.5,
            PhaseSigma = 0.004,
            Weighting = NoiseWeighting.Elevation,
            Mask = 25,
            Ionosphere = IonosphereModel.Float,
            BaselineKm = 20,
            IonosphereMmPerKm = 2,
            Troposphere = TroposphereModel.Float,
            Latitude = -33.9,
            Longitude = 151.2,
            Time = new DateTime(2027, 3, 21, 14, 30, 0),
            SuccessRate = 0.99,
        };

        Assert.Equal(AsText, typed.ToString());
        Assert.All(Scenario.SettingNames, name => Assert.Contains($"{name}={typed[name]}", AsText));
    }

    [Fact]
    public void Text_is_read_into_typed_values()
    {
        var scenario = Scenario.Default.With("Code Sigma", "5e-1");
        scenario = scenario.With("signals", "l1 + L5; l1");
        scenario = scenario.With("model", "GEOMETRY_FREE");
        scenario = scenario.With("time", "2026-03-21 16:30+02:00");

        Assert.Equal(0.5, scenario.CodeSigma);
        Assert.Equal([Signal.L1, Signal.L5], scenario.Signals);
        Assert.Equal(ObservationModel.GeometryFree, scenario.Model);
        Assert.Equal(new DateTime(2026, 3, 21, 14, 30, 0), scenario.Time);
    }

    [Fact]
    public void A_typed_value_is_refused_as_its_text_would_be()
    {
        const string WholeMessage = "'baselineKm' takes a number from 0 to 5000 (km), not '-1'";
        var start = Scenario.Default;

        Expect.Refusal(WholeMessage, () => start with { BaselineKm = -1 });
        Expect.Refusal("'codeSigma' takes a number", () => start with { CodeSigma = double.NaN });
        Expect.Refusal("'epochs' takes a whole number from 1", () => start with { Epochs = 0 });
        Expect.Refusal("at least one signal", () => start with { Signals = [] });
        Expect.Refusal("not 'G00'", () => start with { Exclude = [new Satellite(SatelliteSystem.Gps, 0)] });
        Expect.Refusal("between 1981 and 2199", () => start with { Time = default });
        Expect.Refusal("There is no model '9'", () => start with { Model = (ObservationModel)9 });
    }

    [Fact]
    public void Changing_a_list_afterwards_does_not_change_the_scenario()
    {
        Signal[] signals = [Signal.L1, Signal.L5];
        var scenario = Scenario.Default with { Signals = signals };

        signals[1] = Signal.L2;

        Assert.Equal("L1,L5", scenario["signals"]);
    }

    [Fact]
    public void Scenarios_with_the_same_values_are_equal()
    {
        var typed = Scenario.Default with { Signals = [Signal.L5], Mask = Scenario.Default.Mask };

        var fromText = Scenario.Default.With("signals", "l5");

        Assert.Equal(typed, fromText);
        Assert.Equal(typed.GetHashCode(), fromText.GetHashCode());
        Assert.NotEqual(typed, fromText with { Mask = 11 });
        Assert.NotEqual(typed, fromText with { Almanac = Almanac.Nominal });
    }

    [Fact]
    public void Geometry_based_keeps_its_name_and_is_planned_as_static()
    {
        var scenario = Scenario.Default.With("model", "geometry-based");

        Assert.Equal("geometry-based", scenario["model"]);
        Assert.Equal(new Plan(Scenario.Default).FloatSigmas, new Plan(scenario).FloatSigmas);
    }
}
