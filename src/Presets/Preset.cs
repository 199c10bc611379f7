using System.Collections.Concurrent;
using PsoPlug.Engine;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Presets;

/// <summary>The bundled algorithms, read from the same files as in the tool.</summary>
public static class Preset
{
    private static readonly ConcurrentDictionary<string, AlgorithmSpec> AlreadyRead = new();

    /// <summary>The names that <see cref="Create"/> takes, as <c>psoplug list presets</c> shows them.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. DataFiles.Presets.AllNames.Order(StringComparer.Ordinal)];

    /// <summary>A new algorithm, for one run. It may be changed before it runs.</summary>
    /// <param name="name">The preset, such as "psoplug-1".</param>
    /// <param name="dimension">The problem's dimension, on which the size of some swarms depends.</param>
    /// <exception cref="SettingException">There is no such preset.</exception>
    public static Algorithm Create(string name, int dimension)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentOutOfRangeException.ThrowIfLessThan(dimension, 1);
        string key = name.Trim().ToLowerInvariant().Replace('_', '-');
        if (!Names.Contains(key))
        {
            throw new SettingException($"There is no preset '{name}'. Choose from: {string.Join(", ", Names)}.");
        }

        return AlreadyRead.GetOrAdd(key, Read).Create(dimension);
    }

    private static AlgorithmSpec Read(string name)
    {
        var reader = new StudyReader(folder: ".", (diagnostics, _) => new BundledCode(diagnostics));
        AlgorithmSpec preset = reader.ReadAlgorithms([new ScalarNode(name)], presets: null).Single();

        // A program that was written for 0.2 may change the mutations of what it gets.
        return preset.Twin ?? preset;
    }
}
