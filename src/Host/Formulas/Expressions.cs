using PsoPlug.Host.Loading;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Formulas;

/// <summary>Makes components of a study's expressions. One that stands in several places is compiled once.</summary>
internal sealed class Expressions(Diagnostics diagnostics)
{
    private readonly Dictionary<string, Formula> _formulas = [];

    /// <summary>Null if the expression has errors, which are reported.</summary>
    public ComponentType? Compile(Kind kind, string code, Location at, FormulaScope? scope = null)
    {
        scope ??= FormulaScope.None;
        string key = $"{scope.Role}\n{new FormulaTemplate(kind, scope, default).Wrap(code)}";
        if (!_formulas.TryGetValue(key, out Formula? formula))
        {
            formula = Load(new FormulaTemplate(kind, scope, at), code);

            // Words come first, as released studies compare such a choice with "true".
            if (formula.Component is null && scope.Variables.Any(variable => variable.CanBeFlag))
            {
                Formula withFlags = Load(new FormulaTemplate(kind, scope with { HasFlags = true }, at), code);
                formula = withFlags.Errors.Count < formula.Errors.Count ? withFlags : formula;
            }

            _formulas[key] = formula;
        }

        formula.Errors.ForEach(error => diagnostics.Add(PlaceOf(error, code, at), error.Message));
        formula.Warnings.ForEach(warning => diagnostics.Warn(PlaceOf(warning, code, at), warning.Message));
        return formula.Component;
    }

    private static Formula Load(FormulaTemplate template, string code)
    {
        string identity = $"{template.Scope.Role}\n{template.Wrap(code)}";
        CompileResult result = ScriptCache.GetOrCompile(template.File, identity, () => FormulaCompiler.Compile(template, code));
        if (result.Script is not { } script)
        {
            return new Formula(null, result.Errors, []);
        }

        Type type = Scripts.Load(template.File, script).GetType(FormulaTemplate.TypeName)!;
        var component = new ComponentType(type, template.Kind, new ComponentAttribute("expression"), new Source(template.File, "", []));
        return new Formula(component, [], script.Warnings);
    }

    /// <summary>The lines of a YAML block are all indented as its first is.</summary>
    private static Location PlaceOf(Finding finding, string code, Location start)
    {
        if (start.Line == 0)
        {
            return start;
        }

        ReadOnlySpan<char> before = code.AsSpan(0, finding.Offset);
        int intoLine = before.Length - (before.LastIndexOf('\n') + 1);
        return new Location(start.File, start.Line + before.Count('\n'), start.Column + intoLine);
    }

    private sealed record Formula(ComponentType? Component, List<Finding> Errors, List<Finding> Warnings);
}
