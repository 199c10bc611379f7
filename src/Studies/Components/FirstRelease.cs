namespace PsoPlug.Studies.Components;

/// <summary>
/// The components that the first release bundled. A user's component with one of these names is a clash, which the study must
/// settle. Any other bundled component came after studies that may use its name for their own, and yields. Never add to this.
/// </summary>
internal static class FirstRelease
{
    private static readonly Dictionary<Kind, string> NamesByKind = new()
    {
        [Kind.Function] =
            "ackley aluffi-pentini bbob becker-lago bohachevsky-1 bohachevsky-2 branin dekkers-aarts easom elliptic gkls "
            + "goldstein-price griewank hosaki mccormick noisy-quartic penalised-1 penalised-2 rastrigin rosenbrock schaffer-1 "
            + "schwefel schwefel-1-2 schwefel-2-21 schwefel-2-22 shubert six-hump-camel sphere step three-hump-camel",
        [Kind.Initialiser] = "halton latin-hypercube opposition sobol uniform",
        [Kind.Topology] = "adaptive-random clusters edge-list growing ring small-world star von-neumann wheel",
        [Kind.Velocity] =
            "bare-bones classified clpso constriction fips gaussian-swarm hpso inertia quantum spso-2007 spso-2011",
        [Kind.Boundary] = "clamp none random reflect wrap",
        [Kind.Mutation] =
            "adaptive-differential cauchy cauchy-leap covariance differential elitism gaussian gaussian-multiplicative "
            + "gaussian-step levy mean-velocity-cauchy michalewicz multiply non-uniform polynomial power restart self-adaptive-beta "
            + "shrinking-window sobol swarm-extent tournament uniform wavelet",
    };

    public static bool Has(ComponentType component) =>
        NamesByKind.TryGetValue(component.Kind, out string? names) && names.Split(' ').Contains(component.Name);
}
