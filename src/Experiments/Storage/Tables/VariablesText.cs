using System.Text.Json.Nodes;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>A problem's named variables, as a JSON array of {name, log, choices}.</summary>
internal static class VariablesText
{
    public static string? Write(ProblemInfo problem) => problem.Variables.Count == 0 ? null : ToJson(problem.Variables);

    public static ProblemInfo Read(ProblemInfo problem, string text) =>
        problem with
        {
            Variables = [.. JsonNode.Parse(text)!.AsArray().Select(variable => FromJson(variable!))],
        };

    private static string ToJson(IReadOnlyList<VariableInfo> variables)
    {
        var list = new JsonArray();
        foreach (VariableInfo variable in variables)
        {
            JsonArray? choices = variable.Choices is null ? null : new JsonArray([.. variable.Choices.Select(word => (JsonNode)word)]);
            list.Add(
                new JsonObject
                {
                    ["name"] = variable.Name,
                    ["log"] = variable.IsLogarithmic,
                    ["choices"] = choices,
                }
            );
        }

        return list.ToJsonString();
    }

    private static VariableInfo FromJson(JsonNode variable) =>
        new((string)variable["name"]!, (bool)variable["log"]!, variable["choices"]?.AsArray().Select(word => (string)word!).ToArray());
}
