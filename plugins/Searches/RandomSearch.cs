namespace PsoPlug.Searches;

/// <summary>Pure random search.</summary>
[Component(
    "random-search",
    "Every member moves to an independent uniform point of the box.",
    Citation = "Brooks 1958, A discussion of random methods for seeking maxima"
)]
public sealed class RandomSearch : ISearch
{
    private readonly TrialBatch _trials = new();

    /// <inheritdoc/>
    public bool UsesBatches => true;

    /// <inheritdoc/>
    public bool UsesBoundary => false;

    /// <inheritdoc/>
    public void Start(Swarm swarm) => _trials.Reserve(swarm.Size, swarm.Dimension);

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        for (int i = 0; i < swarm.Size; i++)
        {
            for (int d = 0; d < swarm.Dimension; d++)
            {
                _trials[i][d] = control.Random.Uniform(swarm.Lower[d], swarm.Upper[d]);
            }

            _trials[i].CopyTo(control.Position(i));
        }

        _trials.MoveAll(control);
    }
}
