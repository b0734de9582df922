using System.Text;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>
/// Float solutions in text files, from the file to the solution or to the message that the user sees.
/// </summary>
public sealed class FloatSolutionTextTests : IDisposable
{
    private static readonly Encoding[] UnicodeEncodings =
    [
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true),
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
        Encoding.UTF32,
    ];

    private readonly Scratch scratch = new();

    /// <summary>The <see cref="SampleSolution"/>, as people and programs write it.</summary>
    public static TheoryData<string> Texts =>
        [
            // JSON with keys in any case, a column of ambiguities and a lower triangle.
            "{\"Ambiguities\": [[5.45], [-3.1], [2.97]], "
                + "\"COVARIANCE\": [[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]], \"note\": \"été\"}",
            // JSON with the matrix as one list, beside an A that is something else.
            "{\"a\": [5.45, -3.1, 2.97], \"A\": \"design\", "
                + "\"Q\": [6.29, 5.978, 0.544, 5.978, 6.292, 2.34, 0.544, 2.34, 6.288]}",
            // A spreadsheet with a title, a heading, labels, an empty row and a comment.
            "Float solution of 3 June 2026, café\n\nsat,a [cycles],Q1,Q2,Q3\n"
                + "G05,5.45,6.29,5.978,0.544,\n,,,,,\nG07,-3.1,5.978,6.292,2.34,\n"
                + "G09,2.97,0.544,2.34,6.288, # last\n",
            // A European Excel's semicolons and decimal commas.
            "sep=;\r\nEpoch 12;;;\r\n5,45;6,29;5,978;0,544\r\n−3,1;5,978;6,292;2,34\r\n2,97;0,544;2,34;6,288\r\n",
            // Decimal commas in quotes.
            "\"5,45\",\"6,29\",\"5,978\",\"0,544\"\n"
                + "\"-3,1\",\"5,978\",\"6,292\",\"2,34\"\n"
                + "\"2,97\",\"0,544\",\"2,34\",\"6,288\"",
            // Decimal commas between spaces, with the line ends of old Macs.
            "5,45 6,29 5,978 0,544\r-3,1 5,978 6,292 2,34\r2,97 0,544 2,34 6,288",
            // An upper triangle between tabs, with labels of two words.
            "L1 G05\t5.45\t6.29\t5.978\t0.544\nL1 G07\t-3.1\t\t6.292\t2.34\nL1 G09\t2.97\t\t\t6.288",
            // Columns of notes.
            "a,Q1,Q2,Q3,sat,note\n5.45,6.29,5.978,0.544,G05,\n"
                + "-3.1,5.978,6.292,2.34,G07,just risen\n2.97,0.544,2.34,6.288,G09,",
            // A lower triangle with a note on each row, copied from a Markdown page.
            "```text\n5.45 6.29 G05\n-3.1 5.978 6.292 G07\n2.97 0.544 2.34 6.288 G09\n```",
            // The ambiguities in the last column.
            "6.29 5.978 0.544 5.45\n5.978 6.292 2.34 -3.1\n0.544 2.34 6.288 2.97",
            // A column of satellite numbers.
            "PRN a Q1 Q2 Q3\n5 5.45 6.29 5.978 0.544\n7 -3.1 5.978 6.292 2.34\n19 2.97 0.544 2.34 6.288",
            // The dimension first.
            "3\n5.45 -3.1 2.97\n6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
            // A column of ambiguities below the matrix.
            "6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288\n\n5.45\n-3.1\n2.97",
            // A log with the names on the lines of numbers.
            "a: 5.45 -3.1 2.97\nQ = 6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
            // NumPy's print, with the vector wrapped.
            "[ 5.45 -3.1\n  2.97]\n[[6.29  5.978 0.544]\n [5.978 6.292 2.34 ]\n [0.544 2.34  6.288]]",
            // A Python dictionary.
            "{'a': array([5.45, -3.1,\n 2.97]), 'Q': [[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]]}",
            // A Python tuple.
            "(array([5.45, -3.1, 2.97]), array([[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]]))",
            // A MATLAB script that goes on to call LAMBDA.
            "clear\na = [5.45 -3.1 2.97]';\n"
                + "Q = [6.29 5.978 0.544; 5.978 6.292 2.34; 0.544 2.34 6.288];\n"
                + "[afixed, sqnorm] = LAMBDA(a, Q);",
            // A log that repeats the name on each row.
            "a: 5.45 -3.1 2.97\nQ: 6.29 5.978 0.544\nQ: 5.978 6.292 2.34\nQ: 0.544 2.34 6.288",
            // Fortran's exponents.
            "% from a log\n 5.45D+00 6.29d0\n-3.1D+00 5.978 6.292\n 2.97D+00 544.0D-03 2.34 6.288",
            // The index and column numbers of pandas.
            ",a,0,1,2\n0,5.45,6.29,5.978,0.544\n1,-3.1,5.978,6.292,2.34\n2,2.97,0.544,2.34,6.288",
            // Column numbers alone.
            "0,1,2,3\n5.45,6.29,5.978,0.544\n-3.1,5.978,6.292,2.34\n2.97,0.544,2.34,6.288",
            // A row of ambiguities above the matrix.
            "5.45 -3.1 2.97\n\n6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
            // A row of ambiguities below the matrix.
            "6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288\n5.45 -3.1 2.97",
            // A column of ambiguities above an upper triangle.
            "5.45\n-3.1\n2.97\n6.29 5.978 0.544\n6.292 2.34\n6.288",
            // MATLAB's console, with a common factor.
            ">> a\n\na =\n\n    5.4500\n   -3.1000\n    2.9700\n\nQ =\n\n"
                + "   1.0e+00 *\n\n    6.2900    5.9780    0.5440\n"
                + "    5.9780    6.2920    2.3400\n    0.5440    2.3400    6.2880\n",
            // Octave's text file.
            "# Created by Octave\n# name: Q\n# type: matrix\n 6.29 5.978 0.544\n"
                + " 5.978 6.292 2.34\n 0.544 2.34 6.288\n\n# name: a\n# type: matrix\n"
                + " 5.45 -3.1 2.97\n",
            // MATLAB code with a continued line.
            "a = [5.45; -3.1; 2.97]'; % floats\nQ = [6.29, 5.978, ...\n 0.544\n 5.978 6.292 2.34; 0.544 2.34 6.288];",
            // NumPy code with names of its own.
            "import numpy as np\n"
                + "mean = np.array([5.45, -3.1, 2.97], dtype=np.float64)\n"
                + "spread = np.array([[6.29, 5.978, 0.544],\n  [5.978, 6.292,\n"
                + " 2.34], [0.544, 2.34, 6.288]])",
            // NumPy's print, without names.
            "[ 5.45 -3.1   2.97]\n[[6.29  5.978 0.544]\n [5.978 6.292 2.34 ]\n [0.544 2.34  6.288]]",
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Texts))]
    public void Text_as_people_save_it_gives_the_one_solution(string text)
    {
        // Latin-1 has no Unicode minus.
        var encodings = text.Contains('−') ? UnicodeEncodings : [.. UnicodeEncodings, Encoding.Latin1];

        foreach (var encoding in encodings)
        {
            var path = scratch.Saved([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

            SampleSolution.AssertSame(FloatSolutionFile.Load(path));
        }
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void Damaged_text_gives_only_our_own_errors(string text) =>
        Fuzz.Run(Encoding.UTF8.GetBytes(text), count: 1000, bytes => Reading.Solution(bytes));

    [Theory]
    [InlineData("5,45\n-3,1\n2,97", "6,29;5,978;0,544\n5,978;6,292;2,34\n0,544;2,34;6,288")]
    [InlineData(",a\n0,5.45\n1,-3.1\n2,2.97", ",0,1,2\n0,6.29,5.978,0.544\n1,5.978,6.292,2.34\n2,0.544,2.34,6.288")]
    [InlineData("5.45,-3.1,2.97", "6.29,0,0\n5.978,6.292,0\n0.544,2.34,6.288")]
    [InlineData("sat a\nG05 5.45\nG07 -3.1\nG09 2.97", "Q = [6.29 5.978 0.544; 5.978 6.292 2.34; 0.544 2.34 6.288]")]
    public void Vector_and_matrix_may_come_apart_in_either_order(string vector, string matrix)
    {
        var vectorPath = scratch.Write("a", vector);
        var matrixPath = scratch.Write("q", matrix);

        var solution = FloatSolutionFile.Load(vectorPath, matrixPath);
        var vectorFirst = Tool.Call("resolve", vectorPath, matrixPath).Succeeded();
        var matrixFirst = Tool.Call("resolve", matrixPath, vectorPath);

        SampleSolution.AssertSame(solution);
        Assert.Equal(vectorFirst.Out, matrixFirst.Out);
    }

    [Theory]
    [InlineData("3.38,4.97,3.87\n-1.42,3.87,", "Line 2 has 2 numbers")]
    [InlineData("3.38,,3.87\n-1.42,3.87,3.02", "Line 1, field 2, is empty")]
    [InlineData("3.38x,4.97,3.87\n-1.42,3.87,3.02", "'3.38x'")]
    [InlineData("G05,3.38,4.97,3.87\nG07,lost,3.87,3.02\nG09,1,2,3", "Line 2, field 2, is 'lost'")]
    [InlineData("3.38,4.97,none\n-1.42,3.87,3.02", "Line 1, field 3, is 'none'")]
    [InlineData("3.38 4.97 none\n-1.42 3.87 3.02", "Line 1, field 3, is 'none'")]
    [InlineData("3.38,4.97\n-1.42,3.87", "is a row or column missing")]
    [InlineData("a = [1.2 3.4];\nQ = [2 1 2];", "packed triangle")]
    [InlineData("a = [1.2 3.4];\nQ = [2 1; 1 2];\n[Q, Z] = other(Q);", "'Q'")]
    [InlineData("[{\"a\": [1.5], \"Q\": [[1]]}]", "Expected a JSON object")]
    [InlineData("3.38,4.97,#N/A\n-1.42,3.87,3.02", "#N/A")]
    [InlineData("3.38;4,970;3.87\n-1.42;3.87;3.02", "decimal mark")]
    [InlineData("6.29 5.978 0.544\n5.978 6.292 2.34", "not symmetric")]
    [InlineData("a = [1.2 3.4];\nQ = 1e-3 * [2 1; 1 2];", "without arithmetic")]
    [InlineData("a = [1.2 3.4];\nQ = [2 1; 1 2] / 4;", "without arithmetic")]
    [InlineData("a = [1.2 3.4];\nQ = [2 1; 1 2];\nQ = Q / 4;", "without arithmetic")]
    [InlineData("[1.2 ... 3.4]", "NumPy left numbers out")]
    [InlineData("x = [1.2 3.4]\ny = [5.6 7.8]\nQ = [2 1; 1 2]", "not clear which")]
    [InlineData("Q =\n Columns 1 through 2\n 1 2", "in parts")]
    [InlineData("3.38 4.97 3.88\n-1.42 3.88 3.02", "too few digits")]
    [InlineData("1e16 0.1", "too large to hold a fraction")]
    [InlineData("[[[[[1.5]]]]]", "nested")]
    public void What_is_ambiguous_or_wrong_is_refused_with_the_cause(string text, string cause) =>
        Resolve(text).Refused("in.txt", cause);

    [Fact]
    public void A_column_that_may_only_number_the_rows_is_pointed_out()
    {
        var outcome = Resolve("1 2 0 0\n2 0 2 0\n3 0 0 2").Succeeded();

        Assert.Contains("only whole numbers", outcome.Error);
    }

    [Fact]
    public void A_matrix_that_is_simply_wrong_is_not_excused()
    {
        var outcome = Resolve("0 1.234 2.345\n0 2.345 1.234");

        Assert.DoesNotContain("digits", outcome.Error);
    }

    [Fact]
    public void A_table_with_too_many_rows_is_refused()
    {
        var table = string.Concat(Enumerable.Repeat("1.5 2.5\n", 2001));

        Resolve(table).Refused("2000 ambiguities");
    }

    [Fact]
    public void JSON_that_is_nested_too_deep_is_refused()
    {
        var json = "{\"a\":" + new string('[', 9999);

        Resolve(json).Refused("depth");
    }

    [Fact]
    public void Too_many_samples_are_refused()
    {
        var path = scratch.Write("q", "0.1");

        Tool.Call("rates", path, "--samples", "1e15").Refused("at most");
    }

    private Outcome Resolve(string text) => Tool.Call("resolve", scratch.Write("in.txt", text));
}
