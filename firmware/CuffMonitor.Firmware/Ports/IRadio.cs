using CuffMonitor.Firmware.Bluetooth;

namespace CuffMonitor.Firmware.Ports;

/// <summary>
/// A Bluetooth LE peripheral for one phone at a time. Starting and stopping may take seconds, so no call is made while the cuff
/// is in use. No call throws.
/// </summary>
internal interface IRadio
{
    /// <summary>Advertises, and tells the link what phones do, perhaps from another thread. After false it is still off.</summary>
    bool Start(PhoneLink link);

    /// <summary>Queues a Blood Pressure Measurement for the link's listener. True does not mean that it will arrive.</summary>
    bool Send(byte[] measurement);

    /// <summary>While the radio runs: whether it has any phone's key. Some builds of the interpreter lose them at every stop.</summary>
    bool HasKeys();

    /// <summary>Hangs up and powers the radio down.</summary>
    void Stop();

    /// <summary>Deletes every phone's keys, while the radio is stopped. True once none is left.</summary>
    bool ForgetPhones();
}
