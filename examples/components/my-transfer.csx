[Component("my-transfer", "Flips a bit with a chance that grows in a straight line with the speed.")]
public class MyTransfer : ITransfer
{
    public bool NextBit(bool bit, double velocity, RandomSource random) => random.Uniform() < Math.Abs(velocity) / 8 ? !bit : bit;
}
