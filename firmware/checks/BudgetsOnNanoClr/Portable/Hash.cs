namespace CuffMonitor.OnNanoClr;

/// <summary>A running 64-bit hash with FNV's prime. Each step can be undone, so one changed value always changes the result.</summary>
internal static class Hash
{
    private const long Prime = 1_099_511_628_211;

    public static long Add(long hash, int value) => (hash ^ value) * Prime + 1;

    public static long Add(long hash, byte[] bytes, int start, int count)
    {
        for (int i = start; i < start + count; i++)
        {
            hash = Add(hash, bytes[i]);
        }

        return hash;
    }
}
