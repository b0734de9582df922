namespace PullIn.Formats;

/// <summary>Recognises numbers that only count the rows or the columns of a table.</summary>
internal static class RowNumbers
{
    /// <summary>Whether the numbers are 0, 1, 2, … or 1, 2, 3, ….</summary>
    public static bool AreCounting(double[] numbers)
    {
        if (numbers.Length == 0 || numbers[0] is not (0 or 1))
        {
            return false;
        }

        for (var i = 1; i < numbers.Length; i++)
        {
            if (numbers[i] - i != numbers[0])
            {
                return false;
            }
        }

        return true;
    }
}
