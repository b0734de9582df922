namespace PullIn.Formats;

/// <summary>
/// The last stage of reading a float solution. <see cref="Covariance"/> and <see cref="FloatSolution"/> decide what
/// is valid. Where they object, this adds what the file suggests about the cause. Nothing is repaired.
/// </summary>
internal static class SolutionValidator
{
    // In single precision, a value this large resolves only eighths of a cycle.
    private const double TooLargeInSinglePrecision = 1 << 20;

    /// <summary>The float solution. If the ambiguities are not needed and not there, they are zero.</summary>
    /// <exception cref="InvalidInputException">The numbers make no float solution.</exception>
    public static FloatSolution Validate(ChosenArrays chosen, bool needsAmbiguities)
    {
        var covariance = ValidCovariance(chosen);
        if (chosen.Ambiguities is null && needsAmbiguities)
        {
            throw new ValueFault.OnlyCovariance().Refusal();
        }

        var ambiguities = chosen.Ambiguities ?? new double[covariance.Dimension];
        if (chosen.IsSinglePrecision && ambiguities.Any(value => Math.Abs(value) >= TooLargeInSinglePrecision))
        {
            throw new ValueFault.TooLargeForSinglePrecision().Refusal();
        }

        return new FloatSolution(ambiguities, covariance);
    }

    /// <summary>A valid solution of ambiguities alone, with a baseline added to it.</summary>
    /// <exception cref="InvalidInputException">The two together make no float solution.</exception>
    public static FloatSolution ValidateWithBaseline(FloatSolution solution, ChosenBaseline baseline)
    {
        var joint = new ChosenArrays(solution.Ambiguities, JointRows(solution.Covariance, baseline));
        try
        {
            return new FloatSolution(solution.Ambiguities, baseline.Values, ValidCovariance(joint));
        }
        catch (InvalidInputException objection)
        {
            var firstEntry = solution.Covariance.Dimension + 1;
            var lastEntry = joint.Covariance.Length;
            throw new ValueFault.InvalidWithBaseline(objection.Message, firstEntry, lastEntry).Refusal(objection);
        }
    }

    private static Covariance ValidCovariance(ChosenArrays chosen)
    {
        try
        {
            return new Covariance(chosen.Covariance);
        }
        catch (InvalidInputException objection)
        {
            var fault = Explain(objection.Message, chosen);
            if (fault is null)
            {
                throw;
            }

            throw fault.Refusal(objection);
        }
    }

    /// <summary>The cause behind an objection to the covariance, or null if there is nothing to add to it.</summary>
    private static InputFault? Explain(string objection, ChosenArrays chosen)
    {
        var defect = CovarianceDiagnosis.OfRefused(chosen.Covariance);
        if (defect == CovarianceDefect.NotPositiveDefinite)
        {
            var precision = PrintedDigits.PrecisionToBlame(chosen.Covariance);
            return precision is null ? null : new ValueFault.TooFewDigits(objection, precision);
        }

        if (defect == CovarianceDefect.NotSymmetric)
        {
            return chosen.RowsOfUnnamedTable is { } rows
                ? new ValueFault.TableNotSymmetric(objection, rows, HasAmbiguities: chosen.Ambiguities is not null)
                : new ValueFault.NotSymmetric(objection);
        }

        return null;
    }

    /// <summary>
    /// The covariance of the ambiguities a followed by the baseline b. Its upper rows are (Qaa, Qbaᵀ),
    /// and its lower rows (Qba, Qbb), where Qba is the covariance of the baseline with the ambiguities.
    /// </summary>
    private static double[][] JointRows(Covariance ambiguityCovariance, ChosenBaseline baseline)
    {
        var qaa = ambiguityCovariance.ToMatrix().ToRowArrays();
        var qba = baseline.CovarianceWithAmbiguities;
        var qbb = baseline.Covariance;

        var rows = new List<double[]>();
        for (var i = 0; i < qaa.Length; i++)
        {
            var columnOfQba = qba.Select(row => row[i]);
            rows.Add([.. qaa[i], .. columnOfQba]);
        }

        for (var i = 0; i < qbb.Length; i++)
        {
            rows.Add([.. qba[i], .. qbb[i]]);
        }

        return [.. rows];
    }
}
