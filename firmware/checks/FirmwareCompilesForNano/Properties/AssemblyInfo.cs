using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion("0.1.0.0")]
[assembly: InternalsVisibleTo("CuffMonitor.Board")]
[assembly: InternalsVisibleTo("CuffMonitor.OnNanoClr")]
