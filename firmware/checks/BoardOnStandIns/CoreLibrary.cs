using CuffMonitor.Board.Simulated;

// The parts of nanoFramework's core library that .NET lacks, or that must act on the simulated chip.
namespace System
{
    internal static class Console
    {
        public static void WriteLine(string value) => Chip.Current.Log(value);
    }

    internal readonly ref struct SpanByte(byte[] array, int start, int length)
    {
        public int Length => length;

        public ref byte this[int index] => ref array[start + index];

        public static implicit operator SpanByte(byte[] array) => new(array, 0, array.Length);

        public byte[] ToArray() => array[start..(start + length)];
    }
}

namespace System.IO
{
    internal sealed class IOException(string message, int hresult) : Exception(message)
    {
        public enum IOExceptionErrorCode
        {
            FileNotFound = unchecked((int)0xE2000000),
        }

        public IOExceptionErrorCode ErrorCode => (IOExceptionErrorCode)hresult;
    }
}

namespace System.Threading
{
    internal static class Thread
    {
        public static void Sleep(int millisecondsTimeout) => Chip.Current.Sleep(millisecondsTimeout);
    }
}
