namespace CuffMonitor.Simulator.Ports;

/// <summary>A phone with a blood-pressure app, which connects to a <see cref="VirtualRadio"/> whenever it can.</summary>
internal sealed class VirtualPhone
{
    public bool AppOpen { get; set; } = true;

    public bool InRange { get; set; } = true;

    /// <summary>How long a silent link lasts: 5 s on many phones, and at most 32.</summary>
    public double SupervisionS { get; init; } = 5;

    /// <summary>It says that it has no keyboard, and so pairs without a code.</summary>
    public bool JustWorks { get; init; }

    /// <summary>Its user has asked to pair, and has not typed a code yet.</summary>
    public bool WantsToPair { get; set; }

    /// <summary>The monitor has its key, which a code made.</summary>
    public bool Bonded { get; set; }

    /// <summary>Each Blood Pressure Measurement that has arrived.</summary>
    public List<byte[]> Received { get; } = [];
}
