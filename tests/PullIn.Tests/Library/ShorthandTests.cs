using PullIn.Notebooks;

namespace PullIn.Tests;

/// <summary>The little tools of plane geometry that the chapters use in their own derivations.</summary>
public class ShorthandTests
{
    [Fact]
    public void A_mesh_integrates_a_parabola()
    {
        const double Step = 0.01;
        var mesh = Shorthand.Mesh(halfWidth: 1, Step);

        var integral = mesh.Sum(point => point[0] * point[0]) * Step * Step;

        // From −1 to 1, x² has the integral 2/3, and the square is 2 high.
        Assert.Equal(4.0 / 3, integral, tolerance: 1e-4);
    }

    [Fact]
    public void A_mesh_that_would_fill_the_memory_is_refused()
    {
        Expect.Refusal("ten million", () => Shorthand.Mesh(halfWidth: 1, step: 1e-6));
    }

    [Fact]
    public void A_cut_takes_a_corner_off_a_square()
    {
        double[][] corners =
        [
            [0, 0],
            [2, 0],
            [2, 2],
            [0, 2],
        ];
        var square = Array.ConvertAll(corners, corner => Shorthand.Vec(corner));

        var kept = Shorthand.Cut(square, inside: x => 3 - x[0] - x[1]);

        // The line x + y = 3 crosses the sides at (2, 1) and (1, 2), which replace the corner (2, 2).
        double[][] pentagon =
        [
            [0, 0],
            [2, 0],
            [2, 1],
            [1, 2],
            [0, 2],
        ];
        Assert.Equal(pentagon, kept.Select(corner => corner.ToArray()));
    }
}
