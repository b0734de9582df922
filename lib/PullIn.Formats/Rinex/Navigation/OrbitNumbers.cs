namespace PullIn.Formats;

/// <summary>The numbers of one orbit in a RINEX navigation file, by field. Each is zero until it is set.</summary>
internal sealed class OrbitNumbers
{
    private const int FieldCount = (int)OrbitField.FitInterval + 1;

    private readonly double[] values = new double[FieldCount];

    public double this[OrbitField field]
    {
        get => values[(int)field];
        set => values[(int)field] = value;
    }
}
