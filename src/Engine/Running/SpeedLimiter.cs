namespace PsoPlug.Engine.Running;

/// <summary>Applies the velocity limit, and gives velocity mutations their range. For bits it is absolute, as their velocities are no lengths.</summary>
internal sealed class SpeedLimiter(Swarm swarm, VelocityLimit? limit, RandomSource random, bool isAbsolute = false)
{
    private double _fraction = double.NaN;

    public double[] Lower { get; } = new double[swarm.Dimension];

    public double[] Upper { get; } = new double[swarm.Dimension];

    public bool IsActive { get; } = limit is not null;

    public void BeginIteration()
    {
        double fraction = limit?.Fraction ?? 1;
        if (fraction != _fraction)
        {
            _fraction = fraction;
            for (int d = 0; d < Upper.Length; d++)
            {
                Upper[d] = isAbsolute ? fraction : fraction * (swarm.Upper[d] - swarm.Lower[d]) / 2;
                Lower[d] = -Upper[d];
            }
        }
    }

    public void Limit(Span<double> velocity)
    {
        if (limit?.Mode == LimitMode.Clamp)
        {
            Kernels.Clamp(velocity, Lower, Upper);
        }
        else if (limit is not null)
        {
            int d = Kernels.FirstOutside(velocity, Lower, Upper, 0);
            while (d < velocity.Length)
            {
                velocity[d] = (velocity[d] > 0 ? Upper[d] : Lower[d]) * random.Uniform();
                d = Kernels.FirstOutside(velocity, Lower, Upper, d + 1);
            }
        }
    }
}
