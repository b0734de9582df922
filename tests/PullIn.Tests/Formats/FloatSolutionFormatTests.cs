using System.IO.Compression;
using System.Text;
using PullIn.Formats;

namespace PullIn.Tests;

public sealed class FloatSolutionFormatTests : IDisposable
{
    private static readonly double[] Floats = [5.45, -3.1, 2.97];
    private static readonly double[] Entries = [6.29, 5.978, 0.544, 5.978, 6.292, 2.34, 0.544, 2.34, 6.288];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Texts =>
    [
        """{"Ambiguities": [[5.45], [-3.1], [2.97]], "COVARIANCE": [[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]], "note": "été"}""",
        """{"a": [5.45, -3.1, 2.97], "A": "design", "Q": [6.29, 5.978, 0.544, 5.978, 6.292, 2.34, 0.544, 2.34, 6.288]}""",
        "Float solution of 3 June 2026, café\n\nsat,a [cycles],Q1,Q2,Q3\nG05,5.45,6.29,5.978,0.544,\n,,,,,\nG07,-3.1,5.978,6.292,2.34,\nG09,2.97,0.544,2.34,6.288, # last\n",
        "sep=;\r\nEpoch 12;;;\r\n5,45;6,29;5,978;0,544\r\n−3,1;5,978;6,292;2,34\r\n2,97;0,544;2,34;6,288\r\n",
        "\"5,45\",\"6,29\",\"5,978\",\"0,544\"\n\"-3,1\",\"5,978\",\"6,292\",\"2,34\"\n\"2,97\",\"0,544\",\"2,34\",\"6,288\"",
        "5,45 6,29 5,978 0,544\r-3,1 5,978 6,292 2,34\r2,97 0,544 2,34 6,288",
        "L1 G05\t5.45\t6.29\t5.978\t0.544\nL1 G07\t-3.1\t\t6.292\t2.34\nL1 G09\t2.97\t\t\t6.288",
        "a,Q1,Q2,Q3,sat,note\n5.45,6.29,5.978,0.544,G05,\n-3.1,5.978,6.292,2.34,G07,just risen\n2.97,0.544,2.34,6.288,G09,",
        "```text\n5.45 6.29 G05\n-3.1 5.978 6.292 G07\n2.97 0.544 2.34 6.288 G09\n```",
        "6.29 5.978 0.544 5.45\n5.978 6.292 2.34 -3.1\n0.544 2.34 6.288 2.97",
        "PRN a Q1 Q2 Q3\n5 5.45 6.29 5.978 0.544\n7 -3.1 5.978 6.292 2.34\n19 2.97 0.544 2.34 6.288",
        "3\n5.45 -3.1 2.97\n6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
        "6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288\n\n5.45\n-3.1\n2.97",
        "a: 5.45 -3.1 2.97\nQ = 6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
        "[ 5.45 -3.1\n  2.97]\n[[6.29  5.978 0.544]\n [5.978 6.292 2.34 ]\n [0.544 2.34  6.288]]",
        "{'a': array([5.45, -3.1,\n 2.97]), 'Q': [[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]]}",
        "(array([5.45, -3.1, 2.97]), array([[6.29], [5.978, 6.292], [0.544, 2.34, 6.288]]))",
        "clear\na = [5.45 -3.1 2.97]';\nQ = [6.29 5.978 0.544; 5.978 6.292 2.34; 0.544 2.34 6.288];\n[afixed, sqnorm] = LAMBDA(a, Q);",
        "a: 5.45 -3.1 2.97\nQ: 6.29 5.978 0.544\nQ: 5.978 6.292 2.34\nQ: 0.544 2.34 6.288",
        "% from a log\n 5.45D+00 6.29d0\n-3.1D+00 5.978 6.292\n 2.97D+00 544.0D-03 2.34 6.288",
        ",a,0,1,2\n0,5.45,6.29,5.978,0.544\n1,-3.1,5.978,6.292,2.34\n2,2.97,0.544,2.34,6.288",
        "0,1,2,3\n5.45,6.29,5.978,0.544\n-3.1,5.978,6.292,2.34\n2.97,0.544,2.34,6.288",
        "5.45 -3.1 2.97\n\n6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288",
        "6.29 5.978 0.544\n5.978 6.292 2.34\n0.544 2.34 6.288\n5.45 -3.1 2.97",
        "5.45\n-3.1\n2.97\n6.29 5.978 0.544\n6.292 2.34\n6.288",
        ">> a\n\na =\n\n    5.4500\n   -3.1000\n    2.9700\n\nQ =\n\n   1.0e+00 *\n\n    6.2900    5.9780    0.5440\n    5.9780    6.2920    2.3400\n    0.5440    2.3400    6.2880\n",
        "# Created by Octave\n# name: Q\n# type: matrix\n 6.29 5.978 0.544\n 5.978 6.292 2.34\n 0.544 2.34 6.288\n\n# name: a\n# type: matrix\n 5.45 -3.1 2.97\n",
        "a = [5.45; -3.1; 2.97]'; % floats\nQ = [6.29, 5.978, ...\n 0.544\n 5.978 6.292 2.34; 0.544 2.34 6.288];",
        "import numpy as np\nmean = np.array([5.45, -3.1, 2.97], dtype=np.float64)\nspread = np.array([[6.29, 5.978, 0.544],\n  [5.978, 6.292,\n 2.34], [0.544, 2.34, 6.288]])",
        "[ 5.45 -3.1   2.97]\n[[6.29  5.978 0.544]\n [5.978 6.292 2.34 ]\n [0.544 2.34  6.288]]",
    ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Texts))]
    public void Text_as_people_save_it_gives_the_one_solution(string text)
    {
        Encoding[] encodings = [new UTF8Encoding(true), new UTF8Encoding(false), Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false), Encoding.UTF32, .. text.Contains('−') ? [] : new[] { Encoding.Latin1 }];
        Assert.All(encodings, encoding => AssertExpected(FloatSolutionFile.Load(scratch.Saved([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]))));
    }

    [Theory]
    [InlineData("5,45\n-3,1\n2,97", "6,29;5,978;0,544\n5,978;6,292;2,34\n0,544;2,34;6,288")]
    [InlineData(",a\n0,5.45\n1,-3.1\n2,2.97", ",0,1,2\n0,6.29,5.978,0.544\n1,5.978,6.292,2.34\n2,0.544,2.34,6.288")]
    [InlineData("5.45,-3.1,2.97", "6.29,0,0\n5.978,6.292,0\n0.544,2.34,6.288")]
    [InlineData("sat a\nG05 5.45\nG07 -3.1\nG09 2.97", "Q = [6.29 5.978 0.544; 5.978 6.292 2.34; 0.544 2.34 6.288]")]
    public void Vector_and_matrix_may_come_apart_in_either_order(string vector, string matrix)
    {
        AssertExpected(FloatSolutionFile.Load(scratch.Write("a", vector), scratch.Write("q", matrix)));
        Assert.Equal(Tool.Call("resolve", scratch.PathOf("a"), scratch.PathOf("q")).Succeeded().Out, Tool.Call("resolve", scratch.PathOf("q"), scratch.PathOf("a")).Out);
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
    public void What_is_ambiguous_or_wrong_is_refused_with_the_cause(string text, string cause) => Tool.Call("resolve", scratch.Write("in.txt", text)).Refused("in.txt", cause);

    [Fact]
    public void A_column_that_may_only_number_the_rows_is_pointed_out() =>
        Assert.Contains("only whole numbers", Tool.Call("resolve", scratch.Write("in.txt", "1 2 0 0\n2 0 2 0\n3 0 0 2")).Succeeded().Error);

    [Fact]
    public void A_matrix_that_is_simply_wrong_is_not_excused() => Assert.DoesNotContain("digits", Tool.Call("resolve", scratch.Write("in.txt", "0 1.234 2.345\n0 2.345 1.234")).Error);

    [Fact]
    public void Files_from_NumPy_and_SciPy_are_read_and_survive_damage()
    {
        const string Script = """
            import numpy as np, scipy.io, scipy.sparse
            a = np.array([5.45, -3.1, 2.97]); Q = np.array([[6.29, 5.978, 0.544], [5.978, 6.292, 2.34], [0.544, 2.34, 6.288]]); both = np.c_[a, Q]
            np.save('good-c.npy', both); np.save('good-fortran-big.npy', np.asfortranarray(both).astype('>f8'))
            np.lib.format.write_array(open('good-2.npy', 'wb'), both, version=(2, 0))
            np.savez('good-unnamed.npz', Q, a); np.savez_compressed('good-named.npz', ahat=a[:, None], Qahat=np.triu(Q), truth=np.ones(3), note='text')
            np.savetxt('good.txt.gz', both, header='a Q')
            extra = dict(A=np.ones((5, 3), 'i2'), options={'x': 1}, title='text', c=1j)
            scipy.io.savemat('good-plain.mat', dict(a=a, Q=Q, **extra)); scipy.io.savemat('good-packed.mat', dict(Q=scipy.sparse.csc_matrix(Q), a=a), do_compression=True, oned_as='column')
            np.save('pickled.npy', np.array([{}], dtype=object)); scipy.io.savemat('complex.mat', dict(a=a * 1j, Q=Q)); np.savez('single.npz', a=(a + 2e7).astype('f4'), Q=Q)
            """;
        var python = new[] { "/usr/bin/python3", Cli.Programs.Find("python3", "python") }.FirstOrDefault(path => File.Exists(path) && Tool.StartProgram(path, scratch.Folder, [], "-c", "import scipy").Status == 0);
        Tool.Needs(python is not null, "Python with SciPy");
        Tool.StartProgram(python, scratch.Folder, [], "-c", Script).Succeeded();
        var good = Directory.GetFiles(scratch.Folder, "good*");
        Assert.Equal(8, good.Length);
        Assert.All(good, path => AssertExpected(FloatSolutionFile.Load(path)));
        Assert.All(new[] { ("pickled.npy", "objects"), ("complex.mat", "complex"), ("single.npz", "single precision") }, bad => Tool.Call("resolve", scratch.PathOf(bad.Item1)).Refused(bad.Item2));
        Assert.All(good, path => Fuzz.Run(File.ReadAllBytes(path), 1500, Solution));
    }

    [Fact]
    public void Damaged_text_gives_only_our_own_errors() => Assert.All(Texts, text => Fuzz.Run(Encoding.UTF8.GetBytes(text.Data), 1000, Solution));

    [Fact]
    public void What_is_too_large_is_refused()
    {
        using (var bomb = new GZipStream(File.Create(scratch.PathOf("bomb")), CompressionLevel.Fastest))
        {
            Enumerable.Range(0, 257).ToList().ForEach(_ => bomb.Write(new byte[1 << 20]));
        }

        Tool.Call("resolve", scratch.PathOf("bomb")).Refused("256 MB");
        Tool.Call("resolve", scratch.Saved([0x93, .. "NUMPY\u0001\0(\0{'descr':'<f8','shape':(99999,99999)}   "u8])).Refused("99999 × 99999");
        Tool.Call("resolve", scratch.Write("tall", string.Concat(Enumerable.Repeat("1.5 2.5\n", 2001)))).Refused("2000 ambiguities");
        Tool.Call("resolve", scratch.Write("deep", "{\"a\":" + new string('[', 9999))).Refused("depth");
        Tool.Call("resolve", scratch.Saved([.. "MATLAB 7.3 MAT-file\0"u8])).Refused("save -v7");
        Tool.Call("rates", scratch.Write("q", "0.1"), "--samples", "1e15").Refused("at most");
    }

    private static void Solution(byte[] bytes) => FloatSolutionFile.SolutionFrom(FloatSolutionFile.ArraysIn(bytes), needsAmbiguities: true, _ => { });

    private static void AssertExpected(FloatSolution solution) => Expect.Near([.. Floats, .. Entries], [.. solution.Ambiguities, .. solution.Covariance.ToMatrix().Enumerate()], 1e-14);
}
