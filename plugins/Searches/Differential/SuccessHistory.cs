namespace PsoPlug.Searches;

/// <summary>The memory of L-SHADE: the means of F and CR that helped in the last few generations (Tanabe and Fukunaga 2014).</summary>
internal sealed class SuccessHistory(int places)
{
    private const double Jitter = 0.1;

    private readonly double[] _f = [.. Enumerable.Repeat(0.5, places)];

    // A CR of 0 is the source's terminal value: the place then gives one-coordinate trials, until it is next written.
    private readonly double[] _cr = [.. Enumerable.Repeat(0.5, places)];
    private int _oldest;

    public static double DrawF(double mean, RandomSource random)
    {
        double f;
        do
        {
            f = mean + (Jitter * random.Cauchy());
        } while (f <= 0);

        return Math.Min(f, 1);
    }

    public static double DrawCR(double mean, RandomSource random) => Math.Clamp(mean + (Jitter * random.Gaussian()), 0, 1);

    public (double F, double CR) Draw(RandomSource random)
    {
        int place = random.Below(places);
        double cr = _cr[place] == 0 ? 0 : DrawCR(_cr[place], random);
        return (DrawF(_f[place], random), cr);
    }

    public void Learn(SuccessSums successes)
    {
        if (!successes.Any)
        {
            return;
        }

        _f[_oldest] = successes.LehmerF;
        _cr[_oldest] = successes.LehmerCR;
        _oldest = (_oldest + 1) % places;
    }
}
