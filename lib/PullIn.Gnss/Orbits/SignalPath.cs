namespace PullIn.Gnss;

/// <summary>The way of a signal from a satellite to a receiver.</summary>
/// <param name="Range">
/// What a receiver with a perfect clock would measure if there were no ionosphere, in metres: the distance, plus the
/// delay in the troposphere, less the offset of the satellite's clock.
/// </param>
/// <param name="Direction">Where the satellite stands in the receiver's sky.</param>
internal readonly record struct SignalPath(double Range, Direction Direction);
