namespace PsoPlug.Space;

/// <summary>Stratified positions.</summary>
[Component(
    "latin-hypercube",
    "Each coordinate's start range is cut into as many equal parts as there are particles, and each part gets one.",
    Citation = "McKay, Beckman and Conover 1979, A comparison of three methods for selecting values of input variables"
)]
public sealed class LatinHypercubeStart : Initialiser
{
    [Parameter("Whether a particle takes the middle of its part, not a uniform point in it.")]
    public bool Centred { get; set; }

    private protected override void PlaceParticles(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        RandomSource random = control.Random;
        int[] parts = [.. Enumerable.Range(0, swarm.Size)];
        for (int d = 0; d < swarm.Dimension; d++)
        {
            for (int i = 0; i < parts.Length; i++)
            {
                int other = i + random.Below(parts.Length - i);
                (parts[i], parts[other]) = (parts[other], parts[i]);
                double withinPart = Centred ? 0.5 : random.Uniform();
                control.Position(i)[d] = InStartRange(swarm, d, (parts[i] + withinPart) / parts.Length);
            }
        }
    }
}
