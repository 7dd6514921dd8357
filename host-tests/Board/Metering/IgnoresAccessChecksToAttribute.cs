namespace System.Runtime.CompilerServices;

/// <summary>.NET knows this attribute by name, and lets an assembly that has it use another's internals.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName => assemblyName;
}
