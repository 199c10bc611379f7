using System.Collections.Concurrent;
using System.Reflection;
using PsoPlug.Engine;
using PsoPlug.Studies.Components;

namespace PsoPlug.Studies.Slots;

/// <summary>Makes the components of one run, and gives its algorithm their schedules and inner components.</summary>
internal sealed class AlgorithmBuilder(Algorithm algorithm)
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> ComponentParameters = new();

    private readonly List<IComponent> _inSlots = [];

    /// <summary>A class that plays several roles has one instance, which takes the parameters of all its slots.</summary>
    public T ForSlot<T>(ComponentSpec spec)
        where T : class, IComponent
    {
        IComponent? component = _inSlots.Find(made => made is IMultiRole && made.GetType() == spec.Type.Type);
        if (component is null)
        {
            component = (IComponent)spec.Type.Create();
            _inSlots.Add(component);
        }

        return spec.Own.ApplyTo((T)component, algorithm);
    }

    public void AddMutation(ComponentSpec spec) =>
        algorithm.Mutations.Add(spec.General!.ApplyTo(new Mutation(ForSlot<IMutation>(spec)), algorithm));

    public Algorithm Finish()
    {
        _inSlots.ForEach(component => AddInnerComponents(component, algorithm));
        return algorithm;
    }

    /// <summary>Those that the properties hold, so that one that a class gives as its default is started too.</summary>
    public static void AddInnerComponents(object outer, Algorithm algorithm)
    {
        foreach (PropertyInfo property in ComponentParameters.GetOrAdd(outer.GetType(), Parameter.ThatHoldComponents))
        {
            object? value = property.GetValue(outer);
            IEnumerable<object?> held = value is object?[] list ? list : [value];
            foreach (object item in held.OfType<object>())
            {
                if (item is not IComponent inner)
                {
                    AddInnerComponents(item, algorithm);
                }
                else if (!ReferenceEquals(inner, outer) && !algorithm.InnerComponents.Contains(inner))
                {
                    algorithm.InnerComponents.Add(inner);
                    AddInnerComponents(inner, algorithm);
                }
            }
        }
    }
}
