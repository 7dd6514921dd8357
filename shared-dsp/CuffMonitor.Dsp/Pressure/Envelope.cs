namespace CuffMonitor.Dsp;

/// <summary>
/// The artery's volume pulse against cuff pressure, as a smooth curve fitted to all the beats: two half bells that meet at the peak.
/// The upper one stands on a floor, since the cuff's edge still feels a pulse above systolic pressure.
/// </summary>
internal sealed class Envelope
{
    // The unknowns' places. A step of 1 is 8 mmHg for a pressure, and an eighth of the height for the two others.
    private const int Height = 0;
    private const int Peak = 1;
    private const int UpperWidth = 2;
    private const int LowerWidth = 3;
    private const int Floor = 4;
    private const int StepMmHg = 8;
    private const int One = 1 << 10;

    /// <summary>From a fair guess, more hardly change a reading.</summary>
    private const int Rounds = 4;
    private const int LeastPoints = 5;

    /// <summary>Adults' widths and floors lie within about a step of these. That belief completes a flank that was cut short.</summary>
    private const int UsualWidthQ8 = 22 << 8;
    private const int UsualFloorQ10 = One / 6;

    /// <summary>High pressures come with a wide pulse: from a peak of 110 mmHg up, the usual width is a fifth of it.</summary>
    private const int PeakPerWidth = 5;
    private const int NarrowestQ8 = 5 << 8;
    private const int WidestQ8 = 70 << 8;

    /// <summary>The peak is first sought above this pressure, where a slack cuff cannot fake one.</summary>
    private const int LowestPeakQ6 = 30 << 6;

    /// <summary>No arm follows the curve more closely than 6%.</summary>
    private const int LeastScatterQ10 = 62;

    private readonly LeastSquares equations = new();

    public readonly EnvelopePoints Points = new();

    public int HeightQ8;
    public int PeakQ8;

    /// <summary>How far from the peak each half has fallen to about 62%.</summary>
    public int UpperWidthQ8;
    public int LowerWidthQ8;
    public int FloorQ10;

    /// <summary>False when there are too few points to draw a curve through.</summary>
    public bool Fit(int[] scratch)
    {
        Guess();
        int scatterQ10 = 3 * LeastScatterQ10;
        for (int round = 0; round < Rounds && HeightQ8 > 0; round++)
        {
            scatterQ10 = Improve(scatterQ10, scratch);
        }

        return HeightQ8 > 0;
    }

    /// <summary>The curve at a pressure, as a share of its height.</summary>
    public int ShareQ10(int cuffQ8) => ShareQ10(cuffQ8, equations.RowQ10);

    // Also writes how much each unknown moves the curve there.
    private int ShareQ10(int cuffQ8, int[] row)
    {
        bool upper = cuffQ8 > PeakQ8;
        int widthQ8 = upper ? UpperWidthQ8 : LowerWidthQ8;
        int floorQ10 = upper ? FloorQ10 : 0;

        // (1 + z²/8)^-4 is close to Gauss's bell, and needs no table.
        int zQ8 = ((cuffQ8 - PeakQ8) << 8) / widthQ8;
        int rootQ10 = (One << 16) / ((1 << 16) + (zQ8 * zQ8 / 8));
        int squareQ10 = (rootQ10 * rootQ10) >> 10;
        int bellQ10 = (squareQ10 * squareQ10) >> 10;
        int aboveFloorQ10 = (bellQ10 * (One - floorQ10)) >> 10;
        int byPeakQ10 = ((aboveFloorQ10 * rootQ10) >> 10) * zQ8 * StepMmHg / widthQ8;
        int byWidthQ10 = (byPeakQ10 * zQ8) >> 8;

        row[Height] = (floorQ10 + aboveFloorQ10) / 8;
        row[Peak] = byPeakQ10;
        row[UpperWidth] = upper ? byWidthQ10 : 0;
        row[LowerWidth] = upper ? 0 : byWidthQ10;
        row[Floor] = upper ? (One - bellQ10) / 8 : 0;
        return floorQ10 + aboveFloorQ10;
    }

    /// <summary>The standard error of the peak's pressure plus so much of each width.</summary>
    public int UncertaintyQ8(int upperPercent, int lowerPercent)
    {
        int[] row = equations.RowQ10;
        row[Height] = 0;
        row[Peak] = One;
        row[UpperWidth] = One * upperPercent / 100;
        row[LowerWidth] = One * lowerPercent / 100;
        row[Floor] = 0;
        return MmHgQ8(equations.DeviationQ10());
    }

    private static int MmHgQ8(int stepQ10) => stepQ10 * StepMmHg / 4;

    private static int StepQ10(int pressureQ8) => pressureQ8 * 4 / StepMmHg;

    // The highest point whose two neighbours are high too, which a lone jolt is not.
    private void Guess()
    {
        short[] volumeQ8 = Points.VolumeQ8;
        int peak = 0;
        HeightQ8 = 0;
        for (int i = 1; Points.Count >= LeastPoints && i < Points.Count - 1 && Points.CuffQ6[i] > LowestPeakQ6; i++)
        {
            int lesserQ8 = Integer.Min(volumeQ8[i - 1], volumeQ8[i + 1]);
            int levelQ8 = ((2 * Integer.Median(volumeQ8[i - 1], volumeQ8[i], volumeQ8[i + 1])) + lesserQ8) / 3;
            if (levelQ8 > HeightQ8)
            {
                HeightQ8 = levelQ8;
                peak = i;
            }
        }

        PeakQ8 = Points.CuffQ6[peak] << 2;
        UpperWidthQ8 = GuessWidthQ8(peak, -1);
        LowerWidthQ8 = Integer.Max(GuessWidthQ8(peak, +1), UsualWidthQ8);
        FloorQ10 = UsualFloorQ10;
    }

    // As far as the first two points in a row that are under two thirds of the height.
    private int GuessWidthQ8(int point, int step)
    {
        while (point + step >= 0 && point + step < Points.Count
            && 3 * Integer.Max(Points.VolumeQ8[point], Points.VolumeQ8[point + step]) > 2 * HeightQ8)
        {
            point += step;
        }

        return Integer.Clamp(Integer.Abs((Points.CuffQ6[point] << 2) - PeakQ8), 2 * NarrowestQ8, WidestQ8);
    }

    /// <summary>One round of Gauss and Newton's method.</summary>
    /// <returns>The scatter about the curve of the points that are not on its tails.</returns>
    private int Improve(int scatterQ10, int[] errorsQ10)
    {
        equations.Clear();
        int count = 0;
        for (int i = 0; i < Points.Count; i++)
        {
            int cuffQ8 = Points.CuffQ6[i] << 2;
            int shareQ10 = ShareQ10(cuffQ8, equations.RowQ10);
            int errorQ10 = Integer.Min((Points.VolumeQ8[i] << 10) / HeightQ8, 4 * One) - shareQ10;
            int noiseQ10 = Integer.Min((Points.NoiseQ8[i] << 10) / HeightQ8, 4 * One);

            // Noise moves both foot and peak. A point's own error counts as doubt about it too, which is Cauchy's robust loss:
            // a wild one all but drops out.
            equations.RowQ10[LeastSquares.Unknowns] = errorQ10;
            equations.Add((scatterQ10 * scatterQ10) + (2 * noiseQ10 * noiseQ10) + (errorQ10 * errorQ10 / 2));
            if (shareQ10 > One / 3)
            {
                errorsQ10[count++] = errorQ10 < 0 ? -errorQ10 : errorQ10;
            }
        }

        Step();

        // The median error is two thirds of a standard deviation.
        return count == 0 ? One : Integer.Clamp(Integer.Median(errorsQ10, count) * 3 / 2, LeastScatterQ10, One);
    }

    // The widths grow with pulse pressure, so this belief yields to an arm that is plainly unusual.
    private void ExpectUsual(int unknown, int widthQ8)
    {
        int stepQ10 = StepQ10(Integer.Max(UsualWidthQ8, PeakQ8 / PeakPerWidth) - widthQ8);
        equations.Expect(unknown, stepQ10, variance: 1 + (stepQ10 * stepQ10 / (2 * One * One)));
    }

    private void Step()
    {
        // Nothing is known of height and peak beforehand; their loose beliefs only keep the steps finite.
        equations.Expect(Height, 0, variance: 64);
        equations.Expect(Peak, 0, variance: 16);
        ExpectUsual(UpperWidth, UpperWidthQ8);
        ExpectUsual(LowerWidth, LowerWidthQ8);
        equations.Expect(Floor, 8 * (UsualFloorQ10 - FloorQ10), variance: 1);
        equations.Solve();

        int[] stepQ10 = equations.RowQ10;
        HeightQ8 += HeightQ8 * Integer.Clamp(stepQ10[Height], -4 * One, 4 * One) / (8 * One);
        PeakQ8 += Integer.Clamp(MmHgQ8(stepQ10[Peak]), -UsualWidthQ8, UsualWidthQ8);
        UpperWidthQ8 = Integer.Clamp(UpperWidthQ8 + MmHgQ8(stepQ10[UpperWidth]), NarrowestQ8, WidestQ8);
        LowerWidthQ8 = Integer.Clamp(LowerWidthQ8 + MmHgQ8(stepQ10[LowerWidth]), NarrowestQ8, WidestQ8);
        FloorQ10 = Integer.Clamp(FloorQ10 + (stepQ10[Floor] / 8), 0, One / 3);
    }
}
