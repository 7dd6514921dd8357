using CuffMonitor.Dsp;
using nanoFramework.TestFramework;

namespace CuffMonitor.DeviceTests;

/// <summary>Transforms whose results are known in closed form.</summary>
[TestClass]
public class FftVectors
{
    private const int Size = RealFft.Size;

    [TestMethod]
    public static void A_delayed_impulse_turns_by_45_degrees_a_bin()
    {
        int[] data = new int[Size];
        data[Size / 8] = 1_000_000;

        RealFft fft = Transformed(data);

        int[] cosine = [1_000_000, 707_107, 0, -707_107, -1_000_000, -707_107, 0, 707_107];
        for (int bin = 1; bin < Size / 2; bin++)
        {
            AssertNear(cosine[bin % 8], fft.Real(bin), fft.Exponent, 1);
            AssertNear(cosine[(bin + 2) % 8], fft.Imaginary(bin), fft.Exponent, 1);
        }
    }

    [TestMethod]
    public static void A_ramp_gives_the_cotangent_series()
    {
        int[] data = new int[Size];
        for (int n = 0; n < Size; n++)
        {
            data[n] = 1000 * n;
        }

        RealFft fft = Transformed(data);

        // Bin k is 512,000 × (-1 + j cot(πk / 1024)). The widest tolerance lies 134 dB under bin 0.
        AssertNear(523_776_000, fft.Real(0), fft.Exponent, 20);
        AssertNear(166_885_530, fft.Imaginary(1), fft.Exponent, 100);
        AssertNear(1_918_656, fft.Imaginary(85), fft.Exponent, 20);
        AssertNear(512_000, fft.Imaginary(256), fft.Exponent, 20);
        for (int bin = 1; bin < Size / 2; bin++)
        {
            AssertNear(-512_000, fft.Real(bin), fft.Exponent, 100);
        }
    }

    [TestMethod]
    public static void The_most_negative_input_does_not_overflow()
    {
        int[] data = new int[Size];
        for (int n = 0; n < Size; n++)
        {
            data[n] = int.MinValue;
        }

        RealFft fft = Transformed(data);

        AssertNear((long)int.MinValue * Size, fft.Real(0), fft.Exponent, 0);
        AssertNear(0, fft.Real(Size / 2), fft.Exponent, 0);
    }

    private static RealFft Transformed(int[] samples)
    {
        var fft = new RealFft();
        fft.Transform(samples);
        return fft;
    }

    private static void AssertNear(long expected, int mantissa, int exponent, int tolerance)
    {
        long actual = exponent < 0 ? mantissa >> -exponent : (long)mantissa << exponent;
        if (actual < expected - tolerance || actual > expected + tolerance)
        {
            Assert.IsTrue(false, $"A bin should be {expected}, but is {actual}.");
        }
    }
}
