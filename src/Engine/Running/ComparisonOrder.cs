namespace PsoPlug.Engine.Running;

/// <summary>Puts an algorithm's comparison in the place of Deb's rules.</summary>
internal sealed class ComparisonOrder(IComparison comparison, RandomSource random) : FitnessOrder
{
    private bool _isAsking;

    public override bool IsBetter(Fitness a, Fitness b)
    {
        if (_isAsking || !HasValue(a) || !HasValue(b))
        {
            return a.IsBetterByDeb(b);
        }

        _isAsking = true;
        bool isBetter = comparison.IsBetter(a, b, random);
        _isAsking = false;
        return isBetter;
    }

    private static bool HasValue(Fitness fitness) => fitness.Merit != 0 && !double.IsNaN(fitness.Value);
}
