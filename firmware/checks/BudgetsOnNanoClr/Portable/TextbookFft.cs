using CuffMonitor.Dsp;

namespace CuffMonitor.OnNanoClr;

/// <summary>
/// The yardstick: an in-place radix-2 complex FFT that halves at each stage. To be fair it has what any careful version has:
/// tables made beforehand, a twiddle read once for all its butterflies, each point read once, and no calls in its loops.
/// </summary>
internal sealed class TextbookFft
{
    private const int Size = RealFft.Size;

    private readonly int[] cosineQ30 = new int[Size / 2];
    private readonly int[] sineQ30 = new int[Size / 2];
    private readonly int[] reversed = new int[Size];

    public TextbookFft()
    {
        for (int k = 0; k < Size / 2; k++)
        {
            sineQ30[k] = Sine.Q30(k, Size);
            cosineQ30[k] = Sine.Q30(k + (Size / 4), Size);
        }

        for (int i = 1; i < Size; i++)
        {
            reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) * (Size / 2));
        }
    }

    /// <summary>Replaces the points, each under 2^29, with their DFT divided by 1024.</summary>
    public void Transform(int[] re, int[] im)
    {
        int[] cosine = cosineQ30, sine = sineQ30, partner = reversed;
        for (int i = 0; i < Size; i++)
        {
            int j = partner[i];
            if (i < j)
            {
                int swap = re[i];
                re[i] = re[j];
                re[j] = swap;
                swap = im[i];
                im[i] = im[j];
                im[j] = swap;
            }
        }

        for (int half = 1; half < Size; half *= 2)
        {
            int span = 2 * half, step = Size / span;
            for (int k = 0; k < half; k++)
            {
                long c = cosine[k * step], s = sine[k * step];
                for (int top = k; top < Size; top += span)
                {
                    int bottom = top + half;
                    int bottomRe = re[bottom], bottomIm = im[bottom];
                    int turnedRe = (int)(((bottomRe * c) + (bottomIm * s)) >> 30);
                    int turnedIm = (int)(((bottomIm * c) - (bottomRe * s)) >> 30);
                    int topRe = re[top], topIm = im[top];
                    re[top] = (topRe + turnedRe) >> 1;
                    im[top] = (topIm + turnedIm) >> 1;
                    re[bottom] = (topRe - turnedRe) >> 1;
                    im[bottom] = (topIm - turnedIm) >> 1;
                }
            }
        }
    }
}
