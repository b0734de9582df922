using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The header line that a file has just given, with the means to refuse the file over it.</summary>
internal readonly record struct HeaderLine(string Text, RinexLines File)
{
    public bool HasLabel(string label) => Text.HasLabel(label);

    /// <summary>The number in a field, or zero if the field is blank. Other text there refuses the file.</summary>
    public double RequiredNumber(RinexField field)
    {
        var number = field.NumberIn(Text);
        if (double.IsNaN(number))
        {
            var found = Names.Excerpt(field.TextIn(Text).ToString());
            throw File.Refusal($"Line {File.Number} has '{found}' where a number belongs.");
        }

        return number;
    }

    /// <summary>The words between a column and the label.</summary>
    public string[] WordsFrom(int column) => new RinexField(column, HeaderLabel.Column - column).WordsIn(Text);
}
