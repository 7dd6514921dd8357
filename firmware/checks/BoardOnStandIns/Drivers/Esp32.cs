using System;
using CuffMonitor.Board.Simulated;

namespace nanoFramework.Hardware.Esp32;

internal enum DeviceFunction
{
    I2C1_DATA,
    I2C1_CLOCK,
    COM2_TX,
    COM2_RX,
    PWM1,
    PWM2,
}

internal enum EspNativeError
{
    OK = 0,
}

internal static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value) => Chip.Current.Route(pin, value.ToString());
}

internal static class HighResTimer
{
    public static ulong GetCurrent() => (ulong)Chip.Current.NowUs;
}

internal static class Sleep
{
    private static bool timerRuns;

    public enum WakeupGpioPin : ulong
    {
        None = 0,
    }

    public enum WakeupMode
    {
        AllLow = 0,
        AnyHigh = 1,
    }

    public enum WakeupCause
    {
        Undefined = 0,
        Ext0 = 2,
        Ext1 = 3,
        Timer = 4,
    }

    public static WakeupCause GetWakeupCause() => (WakeupCause)Chip.Current.WakeupSource;

    public static EspNativeError EnableWakeupByTimer(TimeSpan time)
    {
        timerRuns = time.Ticks > 0;
        return EspNativeError.OK;
    }

    public static EspNativeError EnableWakeupByMultiPins(WakeupGpioPin pins, WakeupMode mode)
    {
        Chip.Current.WakeupSource = (int)WakeupCause.Ext1;
        Chip.Current.WakeOn((long)pins, (int)mode);
        return EspNativeError.OK;
    }

    public static EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level)
    {
        Chip.Current.WakeupSource = (int)WakeupCause.Ext0;
        Chip.Current.WakeOn((long)pin, level);
        return EspNativeError.OK;
    }

    public static void StartDeepSleep()
    {
        Chip.Current.WakeupSource = timerRuns ? (int)WakeupCause.Timer : Chip.Current.WakeupSource;
        timerRuns = false;
        Chip.Current.DeepSleep();
    }
}
