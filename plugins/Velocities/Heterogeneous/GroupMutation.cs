namespace PsoPlug.Velocities;

/// <summary>The mutation of HCLDMS-PSO.</summary>
[Component(
    "group-mutation",
    "x += r·(wall − x)·(1 − t)² towards either wall, with t the share of the iterations. It spares the learners of the rule hcldms-pso.",
    Citation = LearnersAndGroups.Source
)]
public sealed class GroupMutation : ICoordinateMutation
{
    private LearnerCount _learners = new();

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _learners = swarm.Shared<LearnerCount>();

    /// <inheritdoc/>
    public double Mutate(double x, Coordinate coordinate)
    {
        if (coordinate.Particle < _learners.Value)
        {
            return x;
        }

        double wall = coordinate.Random.Uniform() < 0.5 ? coordinate.Lower : coordinate.Upper;
        double rest = 1 - coordinate.Swarm.ProgressInIterations;
        return x + (coordinate.Random.Uniform() * (wall - x) * rest * rest);
    }
}

/// <summary>What <see cref="LearnersAndGroups"/> tells <see cref="GroupMutation"/>.</summary>
internal sealed class LearnerCount
{
    public int Value { get; set; }
}
