using System;

namespace CuffMonitor.Firmware;

[Flags]
internal enum Buttons
{
    None = 0,
    Start = 1,
    Memory = 2,
    Person = 4,
}
