using System.Runtime.CompilerServices;

namespace PsoPlug.Engine.Running;

/// <summary>The components of a run, each with its stream, for the calls that all of them get.</summary>
internal sealed class ComponentRoster(Swarm swarm)
{
    private readonly List<Member> _members = [];

    /// <summary>
    /// A component is listed for each slot that it fills, unless it is an <see cref="IMultiRole"/>.
    /// One that is on call waits for a search to fly the swarm, and hears of nothing until then.
    /// </summary>
    public void AddSlot(IComponent component, RandomSource random, bool isOnCall = false)
    {
        if (component is not IMultiRole || !Contains(component))
        {
            _members.Add(new Member(component, random, isOnCall));
        }
    }

    public void AddInner(IComponent component, RandomSource random)
    {
        if (!Contains(component))
        {
            _members.Add(new Member(component, random, isOnCall: false));
        }
    }

    public void MarkAllOutOfDate()
    {
        foreach (Member member in _members)
        {
            member.IsOutOfDate = true;
        }
    }

    /// <summary>Starts the components that are new, or did not adjust to a restart or removal themselves.</summary>
    /// <param name="requester">The one that made the change, which needs no start.</param>
    /// <param name="onCall">Which of the two groups to start.</param>
    public void StartOutOfDate(IComponent? requester, bool onCall = false)
    {
        foreach (Member member in _members)
        {
            member.IsOutOfDate &= member.Component != requester;
            if (member.IsOutOfDate && member.IsOnCall == onCall)
            {
                member.Component.Start(swarm);
                member.IsOutOfDate = false;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BeginIteration(bool onCall = false)
    {
        swarm.ClearSitOuts();
        swarm.IsBeginningIteration = true;
        foreach (Member member in _members)
        {
            if (member.IsOnCall == onCall)
            {
                member.Component.BeginIteration(swarm, member.Random);
            }
        }

        swarm.IsBeginningIteration = false;
    }

    public void ParticleRemoved(int particle)
    {
        foreach (Member member in _members)
        {
            bool isWaiting = member.IsOnCall && member.IsOutOfDate;
            bool adjusted = !isWaiting && member.Component.ParticleRemoved(swarm, particle);
            member.IsOutOfDate |= !adjusted;
        }
    }

    private bool Contains(IComponent component) => _members.Exists(member => member.Component == component);

    private sealed class Member(IComponent component, RandomSource random, bool isOnCall)
    {
        public IComponent Component { get; } = component;

        public RandomSource Random { get; } = random;

        public bool IsOnCall { get; } = isOnCall;

        public bool IsOutOfDate { get; set; } = true;
    }
}
