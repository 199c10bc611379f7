using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>An algorithm's entry with its open values. A point of the space has a share, from 0 to 1, for each.</summary>
internal sealed record OpenValues(MapNode Entry, IReadOnlyList<OpenValue> Values)
{
    /// <summary>Whether the point has taken the choices that lead to a value.</summary>
    public bool IsActive(double[] point, int index)
    {
        if (Values[index].Within is not { } branch)
        {
            return true;
        }

        return Values[branch.Parent].ValueAt(point[branch.Parent]) == branch.Option && IsActive(point, branch.Parent);
    }

    /// <summary>The point with one value at a share, every choice that leads to it taken, and the rest at their first.</summary>
    public double[] Probe(int index, double share)
    {
        double[] point = new double[Values.Count];
        point[index] = share;
        for (Branch? branch = Values[index].Within; branch is not null; branch = Values[branch.Parent].Within)
        {
            point[branch.Parent] = ((OpenChoice)Values[branch.Parent]).ShareOf(branch.Option);
        }

        return point;
    }

    /// <summary>The entry with a value in place of each open one.</summary>
    /// <param name="leftOut">The indices of values whose keys are dropped, so that they have their defaults.</param>
    public MapNode Fill(double[] point, IReadOnlyCollection<int>? leftOut = null)
    {
        // The values are met in the order in which they were read. A YAML alias may put one mapping in several places.
        var active = new Queue<int>(Enumerable.Range(0, Values.Count).Where(index => IsActive(point, index)));
        Node? Resolve(Node node, bool mayDrop)
        {
            if (active.TryPeek(out int index) && ReferenceEquals(Values[index].Written, node))
            {
                active.Dequeue();
                Node? chosen = Resolve(Values[index].NodeAt(point[index]), mayDrop);
                return mayDrop && leftOut?.Contains(index) == true ? null : chosen;
            }

            return node switch
            {
                ListNode list => new ListNode(list.Items.ConvertAll(item => Resolve(item, mayDrop: false)!), list.At),
                MapNode map => new MapNode([.. ResolveEntries(map)], map.At),
                _ => node,
            };
        }

        IEnumerable<Entry> ResolveEntries(MapNode map)
        {
            foreach (Entry entry in map.Entries)
            {
                if (Resolve(entry.Value, mayDrop: true) is { } value)
                {
                    yield return entry with { Value = value };
                }
            }
        }

        return (MapNode)Resolve(Entry, mayDrop: false)!;
    }

    /// <summary>The values that the point uses, as name=value.</summary>
    public string Describe(double[] point)
    {
        string Show(OpenValue value, double share) =>
            value is OpenChoice choice ? choice.Labels[choice.OptionAt(share)] : Numbers.Exact(value.ValueAt(share));

        IEnumerable<int> active = Enumerable.Range(0, Values.Count).Where(index => IsActive(point, index));
        return string.Join(' ', active.Select(index => $"{Values[index].Name}={Show(Values[index], point[index])}"));
    }
}
