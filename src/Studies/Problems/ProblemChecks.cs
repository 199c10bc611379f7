using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>What none of a problem's keys can check by itself.</summary>
/// <param name="map">The problem as written.</param>
/// <param name="values">What was read from it.</param>
internal sealed class ProblemChecks(MapNode map, KeyValues values, Diagnostics diagnostics)
{
    private readonly Variable[] _variables = values.Get(ProblemKeys.Variables);

    private IFunctionSpec[] Conditions => [.. values.Get(ProblemKeys.Constraints), .. values.Get(ProblemKeys.Equalities)];

    public void CheckAll()
    {
        CheckRequired();
        CheckVariables();
        CheckFreedom();
        CheckConditions();
        CheckRecheck();
        if (values.Get(ProblemKeys.Measure) is { } measure && !(measure.Has(MeasureKeys.Name) && measure.Has(MeasureKeys.Goal)))
        {
            Refuse(ProblemKeys.Measure, "measure needs a name and a goal, as in {name: peaks, goal: maximize}.");
        }

        foreach (CommandSpec command in Conditions.Prepend(values.Get(ProblemKeys.Function)).OfType<CommandSpec>())
        {
            CheckCommand(command);
        }

        if (values.Get(ProblemKeys.Animate) && values.Find(ProblemKeys.Dimension) is { } dimension and not 2)
        {
            Refuse(ProblemKeys.Animate, $"Only a problem in 2 dimensions can be animated, but this has {dimension}.");
        }
    }

    private bool Gives(Key key) => map[key.Name] is not null;

    private void Refuse(Key key, string message) => diagnostics.Add(values.LocationOf(key), message);

    private void CheckRequired()
    {
        const string Example = "Add one, as in {function: sphere, dimension: 10}.";
        if (!Gives(ProblemKeys.Function))
        {
            diagnostics.Add(map.At, $"This problem has no function. {Example}");
        }
        else if (!Gives(ProblemKeys.Dimension) && !Gives(ProblemKeys.Variables))
        {
            diagnostics.Add(map.At, $"This problem has no dimension. {Example}");
        }
    }

    private void CheckVariables()
    {
        if (_variables.Length == 0)
        {
            return;
        }

        Key[] replaced = [ProblemKeys.Bounds, ProblemKeys.Integers];
        foreach (Key key in replaced.Where(values.Has))
        {
            Refuse(key, $"The problem has variables, which take the place of {key.Name}. Remove {key.Name}.");
        }

        if (values.Find(ProblemKeys.Dimension) is { } dimension && dimension != _variables.Length)
        {
            string count = Names.Count(_variables.Length, "variable");
            Refuse(ProblemKeys.Dimension, $"The dimension is {dimension}, but the problem has {count}. Remove dimension.");
        }

        bool isMoved = values.Get(ProblemKeys.Shift) > 0 || values.Get(ProblemKeys.Rotate);
        if (isMoved && Array.Find(_variables, variable => variable.Choices is not null) is { } choice)
        {
            Refuse(ProblemKeys.Variables, $"{choice.Name} has choices, which cannot be shifted or rotated. Remove shift and rotate.");
        }
    }

    /// <summary>Other libraries take [[-5, -5], [5, 5]] as the two corners of the box.</summary>
    private void CheckFreedom()
    {
        if (values.Get(ProblemKeys.Bounds) is { } box && box.Lower.AsSpan().SequenceEqual(box.Upper))
        {
            string advice = BoxReader.AdviceOnRows(map[ProblemKeys.Bounds.Name]) ?? "Give a lower bound that is below its upper one.";
            diagnostics.Warn(
                values.LocationOf(ProblemKeys.Bounds),
                $"These bounds leave no coordinate free, as each pair is one coordinate's [lower, upper]. {advice}"
            );
        }
    }

    private void CheckConditions()
    {
        foreach (CommandSpec command in Conditions.OfType<CommandSpec>().Where(command => command.ConstraintCount > 0))
        {
            diagnostics.Add(
                command.Values.LocationOf(CommandKeys.Constraints),
                "Only the problem's function can answer with the values of further constraints. Remove this key."
            );
        }

        if (values.Has(ProblemKeys.Tolerance) && !Gives(ProblemKeys.Equalities))
        {
            Refuse(ProblemKeys.Tolerance, "tolerance is that of equalities, and this problem has none. To end a run early, use stop.");
        }

        if (!values.Get(ProblemKeys.EvaluateInfeasible) && !Gives(ProblemKeys.Constraints) && !Gives(ProblemKeys.Equalities))
        {
            diagnostics.Warn(
                values.LocationOf(ProblemKeys.EvaluateInfeasible),
                "evaluate-infeasible: false does nothing here. The problem has no constraints or equalities to ask before its function."
            );
        }
    }

    private void CheckRecheck()
    {
        if (!values.Has(ProblemKeys.Recheck) || values.Get(ProblemKeys.Function) is not { } function)
        {
            return;
        }

        if (values.Get(ProblemKeys.Cache))
        {
            Refuse(
                ProblemKeys.Recheck,
                "recheck is for an objective with noise, but cache says that this one has none. Remove one of them."
            );
        }
        else if (ProblemSpec.ComponentOf(function) is { Type.Source.IsBundled: true })
        {
            Refuse(
                ProblemKeys.Recheck,
                "This function's true value is known, and runs are judged by it without further calls. Remove recheck."
            );
        }
    }

    private void CheckCommand(CommandSpec command)
    {
        if (command.Python is { } python)
        {
            if (python.IsInCaller && values.Get(ProblemKeys.Workers) > 1)
            {
                Refuse(
                    ProblemKeys.Workers,
                    "workers has no effect, as a callable runs in the one Python process. Put the function in a file."
                );
            }

            return;
        }

        Location at = command.Values.LocationOf(CommandKeys.Command);
        string[] named = [.. command.Arguments.Skip(1).SelectMany(Placeholders.NamesIn)];
        if (command.IsPerPoint)
        {
            CheckPlaceholders(named, at);
        }
        else if (Array.Find(named, name => Placeholders.IndexOf(name, _variables) >= 0) is { } variable)
        {
            diagnostics.Add(at, $"{{{variable}}} is filled in only for a program that starts anew for each point. Add per-point: true.");
        }

        bool readsWords = !command.IsPerPoint || named.Length == 0;
        string? spaced = _variables.SelectMany(each => each.Choices ?? []).FirstOrDefault(word => word.Any(char.IsWhiteSpace));
        if (readsWords && spaced is not null)
        {
            Refuse(
                ProblemKeys.Variables,
                $"The choice '{Names.Printable(spaced, 60)}' has a space, but spaces separate the program's values. Use _ or -."
            );
        }
    }

    private void CheckPlaceholders(string[] named, Location at)
    {
        foreach (string name in named.Where(name => Placeholders.IndexOf(name, _variables) < 0))
        {
            IEnumerable<string> names = _variables.Select(variable => variable.Name);
            string hint = _variables.Length == 0 ? "Add variables to the problem." : Names.Suggest(name, names);
            diagnostics.Add(at, $"The command has {{{name}}}, which is no variable. {hint} For plain braces, write {{{{{name}}}}}.");
        }

        HashSet<int> used = [.. named.Select(name => Placeholders.IndexOf(name, _variables))];
        string[] unused = [.. _variables.Where((_, d) => !used.Contains(d)).Select(variable => variable.Name)];
        if (named.Length > 0 && unused.Length > 0)
        {
            diagnostics.Warn(at, $"The command's arguments leave out {string.Join(", ", unused)}. Add \"{{{unused[0]}}}\" if it matters.");
        }
    }
}
