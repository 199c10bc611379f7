using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>A script, plugin or expression with the <c>files</c> that it reads.</summary>
internal sealed record ComponentWithFiles(ComponentSpec Component, ObjectiveFiles Files) : IFunctionSpec
{
    public string Name => Component.Name;

    public Node Describe(Purpose purpose)
    {
        Node component = Component.Describe(purpose);
        if (purpose == Purpose.Seed)
        {
            // Listing a file changes no random number.
            return component;
        }

        return Files.AddTo(component as MapNode ?? new MapNode().Add("use", component), purpose);
    }
}
