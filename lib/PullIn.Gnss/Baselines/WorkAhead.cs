namespace PullIn.Gnss;

/// <summary>Works on the items of a stream on other threads, and still hands out the results in order.</summary>
internal static class WorkAhead
{
    // Enough to keep every core busy while one item is slow, and few enough that a long file is never held whole.
    private const int MostPending = 512;

    /// <summary>
    /// The result of the work on each item. The items are read on the caller's thread, as the results are taken. An
    /// exception from the work is thrown when its result is due.
    /// </summary>
    public static IEnumerable<TResult> Select<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        var pending = new Queue<Task<TResult>>();
        foreach (var item in items)
        {
            pending.Enqueue(Task.Run(() => work(item)));
            if (pending.Count > MostPending)
            {
                yield return WaitForOldest(pending);
            }
        }

        while (pending.Count > 0)
        {
            yield return WaitForOldest(pending);
        }
    }

    // Unlike Task.Result, this throws the work's own exception, and not an AggregateException around it.
    private static TResult WaitForOldest<TResult>(Queue<Task<TResult>> pending) =>
        pending.Dequeue().GetAwaiter().GetResult();
}
