namespace PullIn;

/// <summary>Steers a <see cref="TreeSearch"/>, and takes the integer vectors that it finds.</summary>
/// <remarks>
/// The search chooses the entries of a vector one after another, and each integer that it tries for an entry is a node.
/// The node's siblings are the other integers for the same entry, which are tried nearest first.
/// A visitor is a struct. The search is then compiled anew for each kind of visitor, with these members inlined.
/// </remarks>
internal interface ISearchVisitor
{
    /// <summary>Whether the centre is zero and only one of each pair ±z is wanted, which halves the search.</summary>
    static abstract bool IsSymmetric { get; }

    /// <summary>
    /// Whether to enter a node. Refusing it also drops its remaining siblings, which all lie further from the centre.
    /// </summary>
    /// <param name="level">The entry of the vector that the node chooses, counting from 0.</param>
    /// <param name="partialNorm">The squared norm of the entries up to this one. Later entries only add to it.</param>
    /// <param name="squaredRadius">What <see cref="Visit"/> last returned, or else what the search began with.</param>
    bool Admits(int level, double partialNorm, double squaredRadius);

    /// <summary>Takes a complete vector that was admitted.</summary>
    /// <param name="integers">The vector, in the search's own memory. Copy it to keep it.</param>
    /// <param name="squaredNorm">Its squared distance from the centre.</param>
    /// <returns>The squared radius to go on with. Zero ends a search that admits only what is within it.</returns>
    double Visit(ReadOnlySpan<double> integers, double squaredNorm);
}
