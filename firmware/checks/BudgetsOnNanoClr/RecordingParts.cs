using System;
using System.Collections;
using System.Reflection;

namespace CuffMonitor.OnNanoClr;

/// <summary>The host has no files and no input, so a recording arrives as assemblies named Part0, Part1 and so on.</summary>
internal static class RecordingParts
{
    public static byte[][] Load()
    {
        var parts = new ArrayList();
        while (Find("Part" + parts.Count) is { } assembly)
        {
            parts.Add(assembly.GetType("Recorded.Part" + parts.Count).GetMethod("Bytes").Invoke(null, null));
        }

        byte[][] loaded = new byte[parts.Count][];
        for (int i = 0; i < loaded.Length; i++)
        {
            loaded[i] = (byte[])parts[i];
        }

        return loaded;
    }

    private static Assembly? Find(string name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
