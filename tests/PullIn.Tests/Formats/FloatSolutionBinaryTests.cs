using System.IO.Compression;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Float solutions in files that NumPy and SciPy write, and the limits on all files.</summary>
public sealed class FloatSolutionBinaryTests : IDisposable
{
    // The files whose names begin with "good" hold the sample solution. The others must be refused.
    private const string WriteSamples = """
        import numpy as np, scipy.io, scipy.sparse

        a = np.array([5.45, -3.1, 2.97])
        Q = np.array([[6.29, 5.978, 0.544], [5.978, 6.292, 2.34], [0.544, 2.34, 6.288]])
        both = np.c_[a, Q]

        np.save('good-c.npy', both)
        np.save('good-fortran-big.npy', np.asfortranarray(both).astype('>f8'))
        np.lib.format.write_array(open('good-2.npy', 'wb'), both, version=(2, 0))
        np.savez('good-unnamed.npz', Q, a)
        np.savez_compressed('good-named.npz', ahat=a[:, None], Qahat=np.triu(Q), truth=np.ones(3), note='text')
        np.savetxt('good.txt.gz', both, header='a Q')

        extra = dict(A=np.ones((5, 3), 'i2'), options={'x': 1}, title='text', c=1j)
        scipy.io.savemat('good-plain.mat', dict(a=a, Q=Q, **extra))
        sparse = dict(Q=scipy.sparse.csc_matrix(Q), a=a)
        scipy.io.savemat('good-packed.mat', sparse, do_compression=True, oned_as='column')

        np.save('pickled.npy', np.array([{}], dtype=object))
        scipy.io.savemat('complex.mat', dict(a=a * 1j, Q=Q))
        # At twenty million, single precision has no bit left for a fraction of a cycle.
        np.savez('single.npz', a=(a + 2e7).astype('f4'), Q=Q)
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Files_from_NumPy_and_SciPy_are_read_and_survive_damage()
    {
        string[] pythons = ["/usr/bin/python3", Cli.Programs.Find("python3", "python")];
        var python = pythons.FirstOrDefault(HasSciPy);
        Tool.Needs(python is not null, "Python with SciPy");
        RunPython(python, WriteSamples).Succeeded();

        var goodFiles = Directory.GetFiles(scratch.Folder, "good*");
        Assert.Equal(8, goodFiles.Length);
        Assert.All(goodFiles, path => SampleSolution.AssertSame(FloatSolutionFile.Load(path)));

        Tool.Call("resolve", scratch.PathOf("pickled.npy")).Refused("objects");
        Tool.Call("resolve", scratch.PathOf("complex.mat")).Refused("complex");
        Tool.Call("resolve", scratch.PathOf("single.npz")).Refused("single precision");

        // Each damaged copy must be read or refused in one line. Any other exception fails the test.
        foreach (var path in goodFiles)
        {
            Fuzz.Run(File.ReadAllBytes(path), count: 1500, bytes => Reading.Solution(bytes));
        }
    }

    [Fact]
    public void A_small_file_that_unpacks_to_too_much_is_refused()
    {
        var path = scratch.PathOf("bomb");
        var megabyteOfZeros = new byte[1 << 20];
        using (var packed = new GZipStream(File.Create(path), CompressionLevel.Fastest))
        {
            for (var megabytes = 0; megabytes < 257; megabytes++)
            {
                packed.Write(megabyteOfZeros);
            }
        }

        Tool.Call("resolve", path).Refused("256 MB");
    }

    [Fact]
    public void An_array_that_declares_too_large_a_shape_is_refused()
    {
        // An .npy file has a signature, the version 1.0, the length of its header in two bytes, and that header.
        var header = "{'descr':'<f8','shape':(99999,99999)}   "u8;
        var path = scratch.Saved([0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header]);

        Tool.Call("resolve", path).Refused("99999 × 99999");
    }

    [Fact]
    public void A_mat_file_of_version_7_3_is_refused_with_the_remedy()
    {
        var path = scratch.Saved([.. "MATLAB 7.3 MAT-file\0"u8]);

        Tool.Call("resolve", path).Refused("save -v7");
    }

    private bool HasSciPy(string python) => File.Exists(python) && RunPython(python, "import scipy").Status == 0;

    private Outcome RunPython(string python, string script) =>
        Tool.StartProgram(python, scratch.Folder, environment: [], "-c", script);
}
