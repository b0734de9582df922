namespace PullIn.Gnss;

/// <summary>Trigonometry in degrees. It works in half turns instead of radians, so right angles are exact.</summary>
internal static class Degrees
{
    /// <summary>The sine and cosine of an angle in degrees.</summary>
    public static (double Sin, double Cos) SinCos(double degrees) => double.SinCosPi(degrees / 180);

    /// <summary>The angle from the x axis to the point (x, y), between −180 and 180 degrees.</summary>
    public static double Atan2(double y, double x) => 180 * double.Atan2Pi(y, x);

    public static double ToRadians(double degrees) => degrees * (Math.PI / 180);
}
