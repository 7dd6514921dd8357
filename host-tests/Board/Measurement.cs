using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Modes;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Tests.Storage;

namespace CuffMonitor.Tests.Board;

/// <summary>Presses START on a chip and lets it run until it sleeps, noting what an oscilloscope and a gauge would show.</summary>
internal sealed class Measurement
{
    public const double StartS = 2;

    private const double WatchedAfterVentingS = 20;

    private readonly WiredChip chip;
    private readonly int cycles;
    private readonly bool hurries;
    private double tickAtS;
    private double edgeAtS;
    private double beepAtS;
    private long instructionsAtTick;
    private bool beatInTick;
    private bool airHeldAtEdge;
    private bool wasPumping;
    private bool wasFull;

    public Measurement(WiredChip chip, int cycles = 1, bool hurries = true)
    {
        this.chip = chip;
        this.cycles = cycles;
        this.hurries = hurries;
        chip.OnCall += Note;
        chip.PressAt(StartS, Buttons.Start);
        chip.Boot();
    }

    /// <summary>The length of each tick in which the heartbeat ran.</summary>
    public List<double> TicksMs { get; } = [];

    /// <summary>From each edge of the heartbeat to the next, while it kept a valve shut.</summary>
    public List<double> GapsMs { get; } = [];

    /// <summary>The instructions of the dearest of those ticks.</summary>
    public long MostTickInstructions { get; private set; }

    /// <summary>The instructions of the dearest tick of all, which is the one that analyses.</summary>
    public long ResultInstructions { get; private set; }

    public int PumpStarts { get; private set; }

    /// <summary>When the cuff came down to what counts as empty, in each cycle.</summary>
    public List<double> EmptiedAtS { get; } = [];

    /// <summary>When the dump valve opened, in each cycle.</summary>
    public List<double> VentedAtS { get; } = [];

    /// <summary>From the start of each beep to its end.</summary>
    public List<double> BeepsMs { get; } = [];

    /// <summary>The flash, which can stall for long, was used while the cuff held air.</summary>
    public bool UsedFlashWhileFull { get; private set; }

    public List<Firmware.Storage.Record> Stored => Records.Stored(chip.Flash);

    public string Outcomes => new Counters(chip.Flash).Report();

    private void Note(string call)
    {
        Outputs outputs = chip.Outputs;
        bool isFull = chip.Bench.Air.CuffMmHg > CuffMode.EmptyMmHg;
        if (wasFull && !isFull && outputs.PumpDrive == 0)
        {
            EmptiedAtS.Add(chip.TimeS);
        }

        PumpStarts += outputs.PumpDrive > 0 && !wasPumping ? 1 : 0;
        (wasFull, wasPumping) = (isFull, outputs.PumpDrive > 0);
        UsedFlashWhileFull |= isFull && call.StartsWith("file", StringComparison.Ordinal);
        if (call == "write Beeper")
        {
            BeepsMs.AddRange(outputs.Beep ? [1000 * (chip.TimeS - beepAtS)] : []);
            beepAtS = chip.TimeS;
        }
        else if (call == "write Dump" && outputs.DumpClosed && (VentedAtS.Count == 0 || chip.TimeS > VentedAtS[^1] + 10))
        {
            VentedAtS.Add(chip.TimeS);
            chip.HurryFromS = hurries && VentedAtS.Count == cycles ? chip.TimeS + WatchedAfterVentingS : chip.HurryFromS;
        }
        else if (call == "toggle Heartbeat")
        {
            NoteEdge(outputs.DumpClosed || outputs.BleedDrive > 0);
        }
        else if (call == "read Start")
        {
            NoteTick();
        }
    }

    private void NoteEdge(bool airHeld)
    {
        if (airHeldAtEdge && airHeld)
        {
            GapsMs.Add(1000 * (chip.TimeS - edgeAtS));
        }

        (edgeAtS, airHeldAtEdge, beatInTick) = (chip.TimeS, airHeld, true);
    }

    private void NoteTick()
    {
        long instructions = chip.Processor.Instructions - instructionsAtTick;
        ResultInstructions = Math.Max(ResultInstructions, instructions);
        airHeldAtEdge &= chip.Outputs.DumpClosed || chip.Outputs.BleedDrive > 0;
        if (beatInTick && airHeldAtEdge)
        {
            TicksMs.Add(1000 * (chip.TimeS - tickAtS));
            MostTickInstructions = Math.Max(MostTickInstructions, instructions);
        }

        (tickAtS, instructionsAtTick, beatInTick) = (chip.TimeS, chip.Processor.Instructions, false);
    }
}
