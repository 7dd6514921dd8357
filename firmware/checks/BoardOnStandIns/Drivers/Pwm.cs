using CuffMonitor.Board.Simulated;

namespace System.Device.Pwm;

internal sealed class PwmChannel(int pin, int frequency, double duty)
{
    private bool started;

    public double DutyCycle
    {
        get => duty;
        set
        {
            duty = value is >= 0 and <= 1 ? value : throw new ArgumentException("A duty cycle lies between 0 and 1.");
            if (started)
            {
                Start();
            }
        }
    }

    public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5) =>
        new(pin, frequency, dutyCyclePercentage);

    public void Start()
    {
        started = true;
        Chip.Current.SetPwm(pin, frequency, duty);
    }
}
