using System.Runtime.CompilerServices;

namespace PsoPlug.Sampling;

/// <summary>Orders a list of fitnesses without allocating. Ties keep their order.</summary>
internal sealed class Ranking(int capacity)
{
    private readonly Fitness[] _fitnesses = new Fitness[capacity];
    private int[] _order = new int[capacity];
    private int[] _merged = new int[capacity];

    public Span<Fitness> Fitnesses => _fitnesses;

    /// <summary>The indices of the first <paramref name="count"/> fitnesses, best first. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Sort(int count)
    {
        for (int i = 0; i < count; i++)
        {
            // Asking for the value refuses several objectives, whose points have no order.
            _ = _fitnesses[i].Value;
            _order[i] = i;
        }

        // A merge sort, as the library's would call a delegate for each comparison.
        for (int width = 1; width < count; width *= 2)
        {
            for (int first = 0; first < count; first += 2 * width)
            {
                Merge(first, Math.Min(first + width, count), Math.Min(first + (2 * width), count));
            }

            (_order, _merged) = (_merged, _order);
        }

        return _order.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Merge(int first, int middle, int end)
    {
        Fitness[] fitnesses = _fitnesses;
        int[] order = _order;
        int[] merged = _merged;
        int left = first;
        int right = middle;
        int next = first;
        for (; left < middle && right < end; next++)
        {
            // Arithmetic in place of a branch, which would be guessed wrong half the time.
            int rightWins = fitnesses[order[right]].IsBetterThan(fitnesses[order[left]]) ? 1 : 0;
            merged[next] = order[left + (rightWins * (right - left))];
            right += rightWins;
            left += 1 - rightWins;
        }

        for (int rest = left < middle ? left : right; next < end; next++, rest++)
        {
            merged[next] = order[rest];
        }
    }
}
