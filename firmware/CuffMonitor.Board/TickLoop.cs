using System.Threading;
using CuffMonitor.Firmware;
using nanoFramework.Hardware.Esp32;

namespace CuffMonitor.Board;

/// <summary>The only thread: sample, decide, drive, draw. docs/timing.md says what each costs.</summary>
internal static class TickLoop
{
    /// <summary>Returns when the monitor wants to sleep, with the buttons that are then down.</summary>
    public static Buttons Run(Sensors sensors, Actuators actuators, Ssd1309 display, Ds3231 clock, bool wokenByStart)
    {
        var controller = new Controller(new FlashFiles(), new Uart(), clock, wokenByStart, new BleRadio());
        var collector = new Collector();
        var inputs = new Inputs();
        var outputs = new Outputs();
        while (!controller.WantsSleep)
        {
            sensors.Read(inputs);
            controller.Tick(inputs, outputs);
            actuators.Apply(outputs);
            if (outputs.TapsStart)
            {
                sensors.TapStart();
            }

            // The display has its turn however late the tick is, or a slow chip would never show what to do about a fault.
            if (controller.Cycle.Phase == Phase.Idle)
            {
                display.SendAll(controller.Screen);
                collector.RunIfDue(inputs.TimeUs);
            }
            else if (!collector.RunIfDue(inputs.TimeUs))
            {
                display.SendNext(controller.Screen);
            }

            // Any sleep up to 10 ms ends at the scheduler's next tick, so a chip that is fast enough keeps to that grid.
            int remainingUs = Inputs.TickUs - ((int)HighResTimer.GetCurrent() - inputs.TimeUs);
            if (remainingUs > 0)
            {
                Thread.Sleep((remainingUs + 999) / 1000);
            }
        }

        return inputs.Buttons;
    }
}
