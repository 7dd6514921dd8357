namespace CuffMonitor.Firmware.Bluetooth;

/// <summary>How far a <see cref="Transfer"/> has come. The radio runs only while waiting and sending.</summary>
internal enum Progress
{
    Preparing,
    Waiting,
    Sending,
    NothingToSend,
    Sent,
    NotSent,
    KeysLost,
    Failed,
}
