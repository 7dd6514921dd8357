using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion("0.1.0.0")]
[assembly: InternalsVisibleTo("CuffMonitor.Firmware")]
[assembly: InternalsVisibleTo("CuffMonitor.OnNanoClr")]
