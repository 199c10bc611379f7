using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>A swarm's size, which may depend on the dimension.</summary>
internal sealed record SwarmSize(double Base, double PerDimension = 0, double PerRootDimension = 0)
{
    private static readonly KeySet TermKeys = new("particles");
    private static readonly Key<double> BaseKey = Term("base", "The particles in any dimension. The sum of the terms is rounded down.");
    private static readonly Key<double> PerDimensionKey = Term("per-dimension", "This is multiplied by the dimension.");
    private static readonly Key<double> PerRootKey = Term("per-root-dimension", "This is multiplied by the dimension's square root.");

    public static Format<SwarmSize> Format { get; } =
        new(
            new EitherShape(new NumberShape(1, Limits.Particles, IsWhole: true), new MappingShape(TermKeys)),
            Read,
            (size, purpose) => size.Describe(purpose)
        );

    public int For(int dimension) =>
        (int)Math.Min(Base + (PerDimension * dimension) + (PerRootDimension * Math.Sqrt(dimension)), int.MaxValue);

    private static Key<double> Term(string name, string summary) =>
        TermKeys.Add<double>(
            new(name, Formats.Number(0, Limits.Particles), Effect.ChangesResults, summary) { Default = 0, AlwaysWritten = true }
        );

    private static SwarmSize Read(GivenValue given)
    {
        if (given.Node is not MapNode)
        {
            return new SwarmSize(given.Reader.Whole(given.Node, given.Name, 1, Limits.Particles) ?? 1);
        }

        KeyValues terms = Formats.ReadMapping(given, TermKeys) ?? new KeyValues(TermKeys);
        return new SwarmSize(terms.Get(BaseKey), terms.Get(PerDimensionKey), terms.Get(PerRootKey));
    }

    private Node? Describe(Purpose purpose)
    {
        if (PerDimension == 0 && PerRootDimension == 0)
        {
            return YamlWriter.Value(For(1));
        }

        return new KeyValues(TermKeys)
            .With(BaseKey, Base)
            .With(PerDimensionKey, PerDimension)
            .With(PerRootKey, PerRootDimension)
            .Describe(purpose);
    }
}
