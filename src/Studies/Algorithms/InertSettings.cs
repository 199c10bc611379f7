using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>A setting that cannot act, with what to write instead.</summary>
/// <param name="IsRefusal">False where a release has run such a study, so that it must still run.</param>
internal sealed record InertSetting(Location At, string Message, bool IsRefusal);

/// <summary>Finds the settings of an algorithm that can be known to have no effect before it runs.</summary>
internal static class InertSettings
{
    private static readonly Key[] SwarmKeys =
    [
        AlgorithmKeys.Topology,
        AlgorithmKeys.Velocity,
        AlgorithmKeys.VelocityLimit,
        AlgorithmKeys.Mutation,
        AlgorithmKeys.Update,
    ];

    /// <param name="algorithm">Made from the spec, for one dimension.</param>
    public static IEnumerable<InertSetting> Of(AlgorithmSpec spec, Algorithm algorithm)
    {
        IEnumerable<InertSetting> ofSearch = algorithm.Search is { } search ? OfSearch(spec, search) : [];
        IEnumerable<InertSetting> ofSwarm = algorithm.UsesSwarm ? OfSwarm(spec, algorithm) : [];
        return ofSearch.Concat(ofSwarm).Concat(UnfilledRoles(spec));
    }

    /// <summary>For a bundled search, which is safe to make.</summary>
    public static bool WouldRefuse(AlgorithmSpec spec)
    {
        ISearch search = spec.Search!.Create<ISearch>(new Algorithm());
        return OfSearch(spec, search).Any() || spec.SizeFor(dimension: 1, search) < search.FewestMembers;
    }

    private static IEnumerable<InertSetting> OfSearch(AlgorithmSpec spec, ISearch search)
    {
        string name = spec.Search!.Reference;
        if (!search.UsesBoundary && spec.Gives(AlgorithmKeys.Boundary))
        {
            yield return Refuse(spec, AlgorithmKeys.Boundary, $"boundary has no effect, as {name} keeps to the box itself. Leave it out.");
        }

        if (search.UsesSwarm)
        {
            yield break;
        }

        if (
            spec.Archive is { Type.Source.IsBundled: true } archive
            && archive.Own.AddTo(new MapNode(), Purpose.StoreKey)["replacement"] is not null
        )
        {
            yield return Refuse(
                spec,
                AlgorithmKeys.Archive,
                $"The archive's replacement has no effect, as {name} moves no particles. Leave it out."
            );
        }

        foreach (Key key in SwarmKeys.Where(spec.Gives))
        {
            string remedy = spec.Values.LocationOf(key).IsBundled ? "Leave the preset out" : "Leave it out";
            string swarm = search.UsesDominance
                ? "start from a swarm, such as preset: smpso"
                : $"run a swarm first with search: {{use: sequence, stages: [{{search: swarm, share: 0.5}}, {{search: {name}}}]}}";
            yield return Refuse(spec, key, $"{key.Name} has no effect, as {name} does not fly the swarm. {remedy}, or {swarm}.");
        }

        foreach (InertSetting setting in VelocityParameters(spec, $"{name} uses no velocities"))
        {
            yield return setting with
            {
                IsRefusal = true,
            };
        }
    }

    private static IEnumerable<InertSetting> OfSwarm(AlgorithmSpec spec, Algorithm algorithm)
    {
        ComponentSpec velocity = spec.Values.Get(AlgorithmKeys.Velocity);
        bool isStill = ReleasedSpelling.IsStill(velocity);
        bool isRandomSearch = Array.Exists(spec.Mutations, ReleasedSpelling.IsOfRandomSearch);
        bool ignoresNeighbours = isRandomSearch || !algorithm.Velocity.UsesTopology;
        ComponentSpec topology = spec.Values.Get(AlgorithmKeys.Topology);

        // Presets name star for such a rule, as it costs least, and their resolved studies repeat that.
        bool isChosen = !topology.At.IsBundled && topology.Name != "star";
        if (ignoresNeighbours && isChosen)
        {
            string cause =
                isStill || isRandomSearch ? "no particle flies in this algorithm" : $"the velocity rule {velocity.Name} asks no neighbours";
            yield return Warn(spec, topology.At, $"topology has no effect, as {cause}. Leave it out, or start from preset: canonical.");
        }

        if (spec.Archive is not null && spec.Gives(AlgorithmKeys.Topology) && topology.Name != "star")
        {
            yield return Refuse(
                spec,
                AlgorithmKeys.Topology,
                "topology has no effect, as the leaders come from the archive. Write topology: star."
            );
        }

        if (spec.Transfer is not null && !spec.Values.LocationOf(AlgorithmKeys.Boundary).IsBundled)
        {
            yield return Refuse(spec, AlgorithmKeys.Boundary, "boundary has no effect, as bits never leave the box. Leave it out.");
        }

        if (isRandomSearch && !velocity.At.IsBundled)
        {
            yield return Warn(spec, velocity.At, "velocity has no effect, as random search has no velocities. Leave it out.");
        }

        Location update = spec.Values.LocationOf(AlgorithmKeys.Update);
        if (isRandomSearch && !update.IsBundled && update != spec.Label.At)
        {
            yield return Warn(spec, update, "update has no effect, as random search learns nothing. Leave it out.");
        }

        if (isRandomSearch && algorithm.VelocityLimit is not null)
        {
            Location limit = spec.Values.LocationOf(AlgorithmKeys.VelocityLimit);
            yield return Warn(spec, limit, "velocity-limit has no effect, as random search has no velocities. Leave it out.");
        }

        if (isRandomSearch && algorithm.Mutations.ToList().FindIndex(each => each.Target == MutationTarget.Velocity) is int i and >= 0)
        {
            ComponentSpec mutation = spec.Mutations[i];
            yield return Warn(spec, mutation.At, $"{mutation.Name} has no effect, as random search has no velocities. Choose another target.");
        }

        if (isRandomSearch && spec.Mutations.Length == 1 && !spec.Values.Get(AlgorithmKeys.Boundary).At.IsBundled)
        {
            Location boundary = spec.Values.LocationOf(AlgorithmKeys.Boundary);
            yield return Warn(spec, boundary, "boundary has no effect, as random search keeps to the box itself. Leave it out.");
        }

        foreach (InertSetting setting in (isStill ? OfStillSwarm(spec, algorithm) : []).Concat(SmallPopulations(spec, algorithm)))
        {
            yield return setting;
        }
    }

    private static IEnumerable<InertSetting> OfStillSwarm(AlgorithmSpec spec, Algorithm algorithm)
    {
        const string Cause = "no particle flies in this algorithm";
        for (int i = 0; i < algorithm.Mutations.Count; i++)
        {
            if (algorithm.Mutations[i].EffectiveStage < MutationStage.AfterParticle)
            {
                ComponentSpec mutation = spec.Mutations[i];
                yield return Warn(
                    spec,
                    mutation.At,
                    $"{mutation.Name} is never applied, as it acts on a particle's move and {Cause}. "
                        + $"To try it on the members' best points, write {{use: {mutation.Reference}, target: personal-best}}."
                );
            }
        }

        bool mutatesVelocities = algorithm.Mutations.Any(mutation => mutation.Target == MutationTarget.Velocity);
        if (algorithm.VelocityLimit is not null && !mutatesVelocities)
        {
            yield return Warn(
                spec,
                spec.Values.LocationOf(AlgorithmKeys.VelocityLimit),
                $"velocity-limit has no effect, as {Cause}. Leave it out."
            );
        }

        if (algorithm.Update == UpdateOrder.Synchronous)
        {
            yield return Warn(spec, spec.Values.LocationOf(AlgorithmKeys.Update), $"update has no effect, as {Cause}. Leave it out.");
        }

        ComponentSpec boundary = spec.Values.Get(AlgorithmKeys.Boundary);
        if (!boundary.At.IsBundled && boundary.Name != "clamp" && KeepToBox(spec, algorithm))
        {
            yield return Warn(spec, boundary.At, "boundary has no effect, as this search keeps to the box itself. Leave it out.");
        }

        foreach (InertSetting setting in mutatesVelocities ? [] : VelocityParameters(spec, Cause))
        {
            yield return setting;
        }
    }

    private static bool KeepToBox(AlgorithmSpec spec, Algorithm algorithm)
    {
        IEnumerable<IComponent> operators = algorithm
            .Mutations.Where((_, i) => !ReleasedSpelling.MakesNoTrials(spec.Mutations[i]))
            .Select(mutation => mutation.Operator);
        return operators.Concat(algorithm.InnerComponents).All(part => part is ISearch { UsesBoundary: false });
    }

    /// <summary>The bundled initialisers and boundary handlers have parameters that set velocities alone.</summary>
    private static IEnumerable<InertSetting> VelocityParameters(AlgorithmSpec spec, string cause) =>
        from component in new[] { spec.Values.Get(AlgorithmKeys.Initialiser), spec.Values.Get(AlgorithmKeys.Boundary) }
        where component.Type.Source.IsBundled
        from parameter in component.Own.AddTo(new MapNode(), Purpose.StoreKey).Entries
        where parameter.Key.StartsWith("velocity", StringComparison.Ordinal)
        select Warn(spec, component.At, $"The {component.Type.Kind.Name}'s {parameter.Key} has no effect, as {cause}. Leave it out.");

    /// <summary>The engine refuses this for the algorithm's own search. These are the searches that serve as mutations.</summary>
    private static IEnumerable<InertSetting> SmallPopulations(AlgorithmSpec spec, Algorithm algorithm)
    {
        bool isAlone = algorithm.Particles == 1 && !Array.Exists(spec.Mutations, ReleasedSpelling.IsPhase);
        for (int i = 0; i < algorithm.Mutations.Count; i++)
        {
            ComponentSpec mutation = spec.Mutations[i];
            if (algorithm.Mutations[i].Operator is ISearch search && algorithm.Particles < search.FewestMembers)
            {
                yield return Warn(
                    spec,
                    spec.Values.LocationOf(AlgorithmKeys.Particles),
                    $"{mutation.Name} needs at least {search.FewestMembers} members, but has {algorithm.Particles}. Raise particles."
                );
            }

            bool needsOthers = mutation.Type is { Source.IsBundled: true, Name: "linear-reduction" or "elitism" or "tournament" };
            if (needsOthers && isAlone && !mutation.At.IsBundled)
            {
                yield return Warn(spec, mutation.At, $"{mutation.Name} has no effect on a population of one. Raise particles, or leave it out.");
            }

            if (ReleasedSpelling.FindStarvedPhase(mutation) is { } fault)
            {
                yield return Warn(spec, mutation.At, fault);
            }
        }
    }

    /// <summary>A class with two roles does only half of its work if one slot names it.</summary>
    private static IEnumerable<InertSetting> UnfilledRoles(AlgorithmSpec spec) =>
        from named in spec.InSlots.Where(slot => !slot.Type.Source.IsBundled).GroupBy(slot => slot.Type.Type)
        let first = named.First()
        from kind in Kind.All
        where kind != Kind.Function && kind.Interface.IsAssignableFrom(named.Key)
        where !spec.Components.Any(slot => slot.Type.Type == named.Key && PlaysRole(slot.Type.Kind, kind, named.Key))
        select Warn(
            spec,
            first.At,
            $"{first.Name} is also a {kind.Name}, but that slot does not name it, so that part of it never acts. "
                + $"Add {kind.Name}: {first.Reference}."
        );

    /// <summary>Every search can be a mutation too, which is one role and not two.</summary>
    private static bool PlaysRole(Kind named, Kind role, Type type)
    {
        Kind[] either = typeof(ISearch).IsAssignableFrom(type) ? [Kind.Search, Kind.Mutation] : [];
        return named == role || (either.Contains(named) && either.Contains(role));
    }

    private static InertSetting Refuse(AlgorithmSpec spec, Key key, string message) =>
        Warn(spec, spec.Values.LocationOf(key), message) with
        {
            IsRefusal = true,
        };

    private static InertSetting Warn(AlgorithmSpec spec, Location at, string message) =>
        new(at.IsBundled ? spec.Label.At : at, message, IsRefusal: false);
}
