using System;

namespace nanoFramework.Device.Bluetooth.Security;

internal static class DeviceBonding
{
    public static void DeleteAllBonds() => Running("forget").Bonds = 0;

    public static int Count() => Running("count").Bonds;

    private static BluetoothStack Running(string call)
    {
        BluetoothStack stack = BluetoothStack.Current;
        stack.Call(call);
        return stack.IsOn ? stack : throw new NotSupportedException();
    }
}
