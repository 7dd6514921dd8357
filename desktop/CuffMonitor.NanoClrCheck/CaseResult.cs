using CuffMonitor.OnNanoClr;

namespace CuffMonitor.NanoClrCheck;

/// <summary>One case replayed on .NET and on nanoCLR.</summary>
/// <param name="Costs">Null if the cuff was never inflated.</param>
/// <param name="ArrayBytes">How much of what the controller holds is arrays of numbers.</param>
internal sealed record CaseResult(string Name, RecordedCase Recorded, string OnDesktop, string OnNanoClr, Costs? Costs, int ArrayBytes)
{
    public bool Identical => OnDesktop == OnNanoClr;

    public static CaseResult Of(Case source, Interpreter interpreter, string[] program)
    {
        var recorded = new RecordedCase(source);
        var recording = new Recording(recorded.Parts);
        var replay = new Replay(recording);
        string onDesktop = replay.Transcript();
        if (!onDesktop.StartsWith(recorded.Outcome + ";", StringComparison.Ordinal))
        {
            throw new CheckException($"{source.Name}: the closed loop gave {recorded.Outcome}, but its replay gave {onDesktop}.");
        }

        string folder = interpreter.NewFolder();
        string[] parts = [.. recorded.Parts.Select((bytes, index) => interpreter.ToPe(MadeAssemblies.Part(folder, index, bytes)))];
        Printout printout = interpreter.Run([.. parts, .. program]);
        string onNanoClr = printout.Lines("transcript")[0];
        var stages = new Stages(recording);
        Costs? costs = stages.AfterResult > 0 && onNanoClr == onDesktop ? new Costs(printout, stages) : null;
        return new CaseResult(source.Name, recorded, onDesktop, onNanoClr, costs, ImageHeap.ArrayBytes(replay.Controller));
    }
}
