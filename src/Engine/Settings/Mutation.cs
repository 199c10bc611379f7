namespace PsoPlug.Engine;

/// <summary>What a mutation changes.</summary>
public enum MutationTarget
{
    /// <summary>Every particle's position.</summary>
    Particles,

    /// <summary>The leader's personal best.</summary>
    GlobalBest,

    /// <summary>Every particle's personal best.</summary>
    PersonalBest,

    /// <summary>The positions of the particles with the worst present values.</summary>
    Worst,

    /// <summary>The positions of particles drawn at random.</summary>
    Random,

    /// <summary>Every particle's velocity.</summary>
    Velocity,

    /// <summary>The positions of particles better than the mean value by more than the margin.</summary>
    Good,

    /// <summary>The positions of particles within the margin of the mean value.</summary>
    Fair,

    /// <summary>The positions of particles worse than the mean value by more than the margin.</summary>
    Bad,
}

/// <summary>Where in an iteration a mutation acts.</summary>
public enum MutationStage
{
    /// <summary>As part of a particle's move, before it is evaluated. It costs no evaluation.</summary>
    WithMove,

    /// <summary>In place of the move of each particle that it changes. It costs no evaluation.</summary>
    InsteadOfMove,

    /// <summary>After each particle's evaluation. Each mutated point costs an evaluation.</summary>
    AfterParticle,

    /// <summary>After the last particle. Each mutated point costs an evaluation.</summary>
    AfterIteration,
}

/// <summary>Which mutated points are kept.</summary>
public enum Acceptance
{
    /// <summary>All.</summary>
    Always,

    /// <summary>Those that beat the point they came from.</summary>
    IfBetter,
}

/// <summary>An operator, with what it mutates, when, and what is kept.</summary>
/// <param name="how">The operator.</param>
public sealed class Mutation(IMutation how)
{
    [Parameter("What is mutated. good, fair and bad are classes by present value: see margin.")]
    public MutationTarget Target { get; set; }

    [Parameter("How many particles the targets worst and random take; 1 by default.", Min = 1)]
    public int? Count { get; set; }

    [Parameter("The class fair is the mean value m ± margin·|m|; 0.02 by default.", Min = 0)]
    public double? Margin { get; set; }

    [Parameter(
        "The targets good, fair and bad take only particles that have been in the class for this many iterations in a row.",
        Min = 1
    )]
    public int? Streak { get; set; }

    [Parameter("Expected mutated coordinates per iteration in the whole swarm.", Min = 0)]
    public double? Rate { get; set; }

    [Parameter("The chance that each coordinate of a target is mutated.", Min = 0, Max = 1)]
    public double? Probability { get; set; }

    [Parameter("Mutates exactly this many random coordinates of each target.", Min = 1)]
    public int? Coordinates { get; set; }

    [Parameter("The chance that each target is mutated at all.", Min = 0, Max = 1)]
    public double? Chance { get; set; }

    [Parameter(
        "Takes only one particle in so many, always the same ones. By default it then mutates one coordinate of each on average.",
        Min = 1,
        Constant = true
    )]
    public int? OneIn { get; set; }

    [Parameter("The first particle that one-in takes, counted from 0.", Min = 0, Constant = true)]
    public int FirstParticle { get; set; }

    [Parameter("Acts in every iteration whose number is a multiple of this.", Min = 1)]
    public int Every { get; set; } = 1;

    [Parameter("The first iteration in which it may act.", Min = 1)]
    public int FirstIteration { get; set; } = 1;

    [Parameter("Acts only while the global best has not improved for this many iterations.", Min = 1)]
    public int? Stagnation { get; set; }

    [Parameter("Acts on a particle once it has gone this many iterations without a new personal best or this mutation.", Min = 1)]
    public int? ParticleStagnation { get; set; }

    [Parameter("Acts only while the mean distance to the swarm's centre is below this share of the box's diagonal.", Min = 0)]
    public double? Diversity { get; set; }

    [Parameter("What is kept: by default if-better for the global and personal bests, else always.")]
    public Acceptance? Accept { get; set; }

    [Parameter("Where in the iteration it acts: by default with the move if the result is always kept, else as a trial afterwards.")]
    public MutationStage? Stage { get; set; }

    [Parameter("Makes all of an iteration's trials before evaluating any, so that workers can share them.")]
    public bool Batch { get; set; }

    internal IMutation Operator { get; } = how;

    internal bool TargetsBest => Target is MutationTarget.GlobalBest or MutationTarget.PersonalBest;

    /// <summary>Whether the target names a few particles, rather than saying of each whether it is in.</summary>
    internal bool TargetsFew => Target is MutationTarget.GlobalBest or MutationTarget.Worst or MutationTarget.Random;

    internal bool TargetsAll => Target is MutationTarget.Particles or MutationTarget.PersonalBest or MutationTarget.Velocity;

    internal Acceptance EffectiveAccept => Accept ?? (TargetsBest ? Acceptance.IfBetter : Acceptance.Always);

    internal MutationStage EffectiveStage => Stage ?? DefaultStage();

    /// <summary>A coordinate operator on the whole swarm defaults to rate 1; anything else to every coordinate.</summary>
    internal double? EffectiveRate
    {
        get
        {
            bool saysHowMuch = AmountsGiven > 0 || Chance is not null || ParticleStagnation is not null || OneIn is not null;
            return Operator is ICoordinateMutation { ActsOnEveryParticle: false } && TargetsAll && !saysHowMuch ? 1 : Rate;
        }
    }

    internal double EffectiveProbability(int dimension) =>
        Probability ?? (OneIn is not null || Operator is ICoordinateMutation { ActsOnEveryParticle: true } ? 1.0 / dimension : 1);

    private bool NeedsEvaluation => TargetsBest || EffectiveAccept == Acceptance.IfBetter;

    private bool TargetsClass => !TargetsAll && !TargetsFew;

    private int AmountsGiven => CountTrue(Rate is not null, Probability is not null, Coordinates is not null);

    internal void Check()
    {
        Require.That(
            CountTrue(Operator is ICoordinateMutation, Operator is IVectorMutation, Operator is ISwarmMutation) == 1,
            "An operator must implement exactly one of ICoordinateMutation, IVectorMutation and ISwarmMutation."
        );
        Require.That(
            Every >= 1
                && Count is not < 1
                && Coordinates is not < 1
                && Rate is null or >= 0
                && Probability is null or (>= 0 and <= 1)
                && Chance is null or (>= 0 and <= 1),
            "In a mutation, every, count and coordinates must be at least 1, rate at least 0, and probability and chance from 0 to 1."
        );
        Require.That(
            Operator is not ISearch { UsesSwarm: true },
            "A search that flies the swarm cannot be one of that swarm's mutations. Name it under the key search."
        );
        if (Operator is ISwarmMutation)
        {
            bool saysWhat = Target != MutationTarget.Particles || AmountsGiven > 0 || ParticleStagnation is not null || OneIn is not null;
            Require.That(
                !saysWhat && EffectiveStage == MutationStage.AfterIteration && Accept is null && !Batch,
                "This operator acts on the whole swarm after an iteration: of the general keys it takes only chance, every, "
                    + "first-iteration, stagnation and diversity."
            );
        }

        Require.That(AmountsGiven <= 1, "rate, probability and coordinates each say how many coordinates are mutated. Give only one.");
        Require.That(
            !Batch || EffectiveStage == MutationStage.AfterIteration,
            "A batch of trials is made after the iteration. Use stage after-iteration, or leave batch out."
        );
        Require.That(
            Count is null || Target is MutationTarget.Worst or MutationTarget.Random,
            "count goes with the targets worst and random. Choose one of those, or leave count out."
        );
        Require.That(
            OneIn is null ? FirstParticle == 0 : OneIn >= 1 && FirstParticle >= 0 && TargetsAll,
            "one-in goes with the targets particles, personal-best and velocity, and first-particle with one-in. Change or leave out one."
        );
        Require.That(
            Margin is null || TargetsClass,
            "margin goes with the targets good, fair and bad. Choose one of those, or leave margin out."
        );
        Require.That(
            Streak is null || TargetsClass,
            "streak goes with the targets good, fair and bad. Choose one of those, or leave streak out."
        );
        Require.That(
            !NeedsEvaluation || EffectiveStage >= MutationStage.AfterParticle,
            "A mutation of a best, or one kept only if better, needs an evaluation of its own. "
                + "Use stage after-particle or after-iteration."
        );
        Require.That(
            Target != MutationTarget.Velocity || EffectiveStage != MutationStage.InsteadOfMove,
            "A mutated velocity has no effect without a move. Use another stage than instead-of-move."
        );
    }

    private static int CountTrue(params ReadOnlySpan<bool> conditions) => conditions.Count(true);

    private MutationStage DefaultStage()
    {
        if (Operator is ISwarmMutation || Batch)
        {
            return MutationStage.AfterIteration;
        }

        if (!NeedsEvaluation)
        {
            return MutationStage.WithMove;
        }

        return TargetsFew ? MutationStage.AfterIteration : MutationStage.AfterParticle;
    }
}
