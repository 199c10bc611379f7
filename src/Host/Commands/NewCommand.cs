using System.CommandLine;
using PsoPlug.Host.Authoring;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Commands;

internal static class NewCommand
{
    private static readonly Argument<string> What = new("KIND")
    {
        Description = "study, mutation, search, function, velocity, topology, boundary or initialiser.",
    };
    private static readonly Argument<string> Name = new("NAME")
    {
        Description = "Letters, digits and hyphens.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<bool> Plugin = new("--plugin") { Description = "Writes a project in place of a script." };
    private static readonly Option<string> Example = new("--example")
    {
        Description = "For a study: copies this bundled one.",
        HelpName = "NAME",
    };

    public static Command Create() =>
        new Command("new", "Starts a component with a study that tests it, or a study, in this folder.")
        {
            What,
            Name,
            Plugin,
            Example,
        }.Does(Run);

    private static int Run(ParseResult parsed)
    {
        string what = Spelling.British(Names.Normalise(parsed.GetRequiredValue(What)));
        string? example = parsed.GetValue(Example) is { } chosen ? Names.Normalise(chosen) : null;
        string name = parsed.GetValue(Name) is { } given ? Names.Kebab(given) : example ?? $"my-{what}";
        Kind? kind = Array.Find(Kind.All, each => each.Name == what);
        if (kind is null && what != "study")
        {
            throw new UserException($"Unknown kind '{what}'. {Names.Suggest(what, ["study", .. Kind.All.Select(each => each.Name)])}");
        }

        if (
            name.Length is 0 or > 60
            || !char.IsAsciiLetter(name[0])
            || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            || name is "none" or "null"
        )
        {
            throw new UserException(
                $"The name '{Names.Printable(name)}' will not do. Use up to 60 letters, digits and hyphens, beginning with a letter."
            );
        }

        if (kind is null ? parsed.GetValue(Plugin) : example is not null)
        {
            throw new UserException("--plugin goes with a component, and --example with a study.");
        }

        var scaffold = new Scaffold(Environment.CurrentDirectory);
        if (kind is null)
        {
            example ??= Scaffold.Examples.ContainsKey(name) ? name : "my-study";
            scaffold.AddExample(
                Scaffold.Examples.GetValueOrDefault(example)
                    ?? throw new UserException($"Unknown example '{example}'. {Names.Suggest(example, Scaffold.Examples.Keys)}"),
                name
            );
        }
        else
        {
            scaffold.AddComponent(
                kind,
                name,
                parsed.GetValue(Plugin),
                isTaken: StudyLoader.Reader(".").Catalogue.Matches(name).Exists(type => type.Kind == kind)
            );
        }

        scaffold.Write().ForEach(path => Console.WriteLine(Paths.Show(path)));
        Console.Error.WriteLine(
            $"Next: {(parsed.GetValue(Plugin) ? $"dotnet build {Scaffold.Pascal(name)} && " : "")}psoplug run {name}.yaml"
        );
        return ExitCode.Done;
    }
}
