namespace PullIn;

/// <summary>Draws and judges ranges of a seed's samples. It may hold buffers, so each thread needs its own.</summary>
internal interface ISampler
{
    /// <summary>The tally of samples first to first + count − 1.</summary>
    Tally Count(long first, int count);
}
