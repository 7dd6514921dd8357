namespace CuffMonitor.Tests.Board;

/// <summary>What the interpreter has had to do. The <see cref="Instrumenter"/> makes the device's code call this as it runs.</summary>
internal static class Meter
{
    /// <summary>On a 32-bit chip the heap is made of 12-byte blocks: one for an object's header, and one for each field.</summary>
    public const int BlockBytes = 12;

    [ThreadStatic]
    private static Work work;

    /// <summary>The work of this thread since the last call.</summary>
    public static Work Take()
    {
        Work taken = work;
        work = default;
        return taken;
    }

    public static void Ran(int instructions) => work.Instructions += instructions;

    public static void CalledNative(int calls) => work.NativeCalls += calls;

    public static void Touched(int bytes) => work.NativeBytes += bytes;

    public static void Allocated(int objects, int bytes)
    {
        work.Objects += objects;
        work.HeapBytes += bytes;
    }

    /// <summary>Native code has made and filled this string or array.</summary>
    public static void Made(object made)
    {
        int bytes = made switch
        {
            string text => text.Length,
            Array array => array.GetType().GetElementType().IsPrimitive ? Buffer.ByteLength(array) : array.Length * BlockBytes,
            _ => 0,
        };
        Touched(bytes);
        Allocated(1, (3 + (bytes / BlockBytes)) * BlockBytes);
    }

    /// <summary>Native code has cut a string into these.</summary>
    public static void MadeAll(string[] parts)
    {
        Made(parts);
        Array.ForEach(parts, Made);
    }
}

/// <param name="NativeBytes">The bytes that the core library's native code copied, cleared or stepped through.</param>
internal record struct Work(long Instructions, long NativeCalls, long NativeBytes, long Objects, long HeapBytes);
