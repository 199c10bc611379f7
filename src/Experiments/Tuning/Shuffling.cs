namespace PsoPlug.Experiments.Tuning;

internal static class Shuffling
{
    /// <summary>The numbers from 0 to count − 1 in a random order.</summary>
    public static int[] Order(int count, RandomSource random)
    {
        int[] order = new int[count];
        for (int i = 0; i < count; i++)
        {
            int place = random.Below(i + 1);
            order[i] = order[place];
            order[place] = i;
        }

        return order;
    }
}
