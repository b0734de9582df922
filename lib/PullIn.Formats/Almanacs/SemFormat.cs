namespace PullIn.Formats;

/// <summary>The SEM format of almanacs: bare numbers, known by their order. Angles are in half turns.</summary>
/// <remarks>
/// The heading has the count of satellites and a title, and then the week and its seconds, which hold for all. The
/// numbers of each satellite follow:
/// <code>
/// 31  CURRENT.ALM
///  862 319488
///
/// 1
/// 63
/// 0
///  5.10072708129883E-03  6.84547424316406E-03 -2.48837750405073E-09
///  5.15360253906250E+03 -2.08778738975525E-01  1.46086812019348E-01
///  4.55284833908081E-01  1.33514404296875E-05  0.00000000000000E+00
/// 0
/// 11
/// </code>
/// </remarks>
internal static class SemFormat
{
    private const int NumbersInHeading = 3;
    private const int NumbersPerSatellite = (int)Field.Configuration + 1;

    // The inclination is given as an offset from this many half turns, which is 54 degrees.
    private const double ReferenceInclination = 0.3;

    /// <summary>
    /// A satellite's numbers, in the file's order. <see cref="AlmanacRecord"/> explains those that are used.
    /// </summary>
    private enum Field
    {
        Prn,
        VehicleNumber,
        Accuracy,
        Eccentricity,
        InclinationOffset,
        NodeRate,
        RootAxis,
        Node,
        Perigee,
        MeanAnomaly,
        ClockBias,
        ClockDrift,
        Health,
        Configuration,
    }

    /// <summary>The satellites' records. A file with too many or too few numbers is refused.</summary>
    public static IEnumerable<AlmanacRecord> Records(AlmanacLine[] lines)
    {
        var numbers = AllNumbers(lines);
        if (numbers is not [var satelliteCount, var week, var secondsOfWeek, .. var ofSatellites])
        {
            throw NotWhole();
        }

        if (numbers.Length != NumbersInHeading + NumbersPerSatellite * satelliteCount.Value)
        {
            throw NotWhole();
        }

        var records = ofSatellites.Chunk(NumbersPerSatellite);
        return records.Select(record => RecordOf(record, week.Value, secondsOfWeek.Value));
    }

    /// <summary>Every number of the file in order, however they are spread over its lines.</summary>
    private static Number[] AllNumbers(AlmanacLine[] lines)
    {
        var numbers = new List<Number>();
        foreach (var (index, line) in lines.Index())
        {
            var words = line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

            // After its one number, the first line has the title.
            var fields = index == 0 ? words.Take(1) : words;
            foreach (var field in fields)
            {
                numbers.Add(new Number(line.ParseNumber(field), line.Number));
            }
        }

        return [.. numbers];
    }

    private static AlmanacRecord RecordOf(Number[] numbers, double week, double secondsOfWeek)
    {
        double ValueOf(Field field) => numbers[(int)field].Value;

        return new AlmanacRecord
        {
            Line = numbers[0].Line,
            Prn = ValueOf(Field.Prn),
            Health = ValueOf(Field.Health),
            Week = week,
            SecondsOfWeek = secondsOfWeek,
            RootAxis = ValueOf(Field.RootAxis),
            Eccentricity = ValueOf(Field.Eccentricity),
            Inclination = ToRadians(ReferenceInclination + ValueOf(Field.InclinationOffset)),
            Node = ToRadians(ValueOf(Field.Node)),
            NodeRate = ToRadians(ValueOf(Field.NodeRate)),
            Perigee = ToRadians(ValueOf(Field.Perigee)),
            MeanAnomaly = ToRadians(ValueOf(Field.MeanAnomaly)),
        };
    }

    private static double ToRadians(double halfTurns) => Math.PI * halfTurns;

    // Whatever is not YUMA is tried as SEM, so the message speaks of both.
    private static InvalidInputException NotWhole() =>
        Require.Refusal(
            $"It is neither a YUMA almanac nor a whole SEM one, which has {NumbersInHeading} numbers",
            $"and then {NumbersPerSatellite} for each satellite that its first line counts."
        );

    /// <summary>A number of the file, and the line that it stands on.</summary>
    private readonly record struct Number(double Value, int Line);
}
