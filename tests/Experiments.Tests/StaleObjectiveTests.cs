using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Files;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Tests;

/// <summary>An objective's old and new values never share a table, and nothing else makes runs stale.</summary>
public sealed class StaleObjectiveTests : IDisposable
{
    private const string Warning = "\"@l\":\"Warning\"";

    private readonly ObjectiveBench _bench = new();

    [SkippableTheory]
    [InlineData("helper.py", "OFFSET = 100")]
    [InlineData("data/level.txt", "100")]
    public void An_edit_to_an_unlisted_file_stops_the_study_before_values_mix(string file, string edited)
    {
        WriteModelWithModule("");
        _bench.Run(Load(runs: 1));
        _bench.Write(file, edited);

        string message = Assert.Throws<UserException>(() => _bench.Run(Load(runs: 2))).Message;
        Assert.StartsWith($"{file} changed", message);
        Assert.Contains($"files: [{file}]", message);
        Assert.Single(_bench.Run(Load(runs: 1)));
        Assert.Contains("They are stale", _bench.Log);
    }

    [SkippableFact]
    public void Rerun_also_drops_the_objectives_superseded_runs()
    {
        WriteModelWithModule("");
        _bench.Run(Load(runs: 1, ", seed: 2"));
        _bench.Write("helper.py", "OFFSET = 100");

        // The first study's run is out of sight now, and the user is told that it may be stale.
        Study other = Load(runs: 1);
        _bench.Run(other);
        Assert.Contains("helper.py changed", _bench.Log);

        _bench.Forget(other);
        Assert.InRange(_bench.Run(Load(runs: 1, ", seed: 2"))[0].Best, 100, double.MaxValue);
    }

    [SkippableFact]
    public void An_edit_is_named_where_only_a_cache_is_left()
    {
        WriteModelWithModule("");
        _bench.Run(Load(runs: 1, ", cache: true"));
        _bench.Write("helper.py", "OFFSET = 100");
        _bench.Run(Load(runs: 1, ", cache: true, budget: {evaluations: 50}"));
        Assert.Contains("helper.py changed", _bench.Log);
    }

    [SkippableFact]
    public void An_edit_that_leaves_the_best_point_alone_is_named_and_the_study_goes_on()
    {
        WriteModelWithModule("");
        _bench.Run(Load(runs: 1));
        _bench.Write("helper.py", "OFFSET = 0  # in metres");
        Assert.Equal(2, _bench.Run(Load(runs: 2)).Count);
        Assert.Contains("helper.py changed", _bench.Log);
        Assert.Equal(20 + 1 + 20, _bench.Calls.Length);
    }

    [SkippableFact]
    public void An_edit_is_named_until_the_old_runs_are_gone()
    {
        int Count(string text) => _bench.Log.Split('\n').Count(line => line.Contains(text));

        WriteModelWithModule("");
        _bench.Run(Load(runs: 1));
        _bench.Write("helper.py", "OFFSET = 0  # in metres");
        _bench.Run(Load(runs: 1));
        _bench.Run(Load(runs: 2));
        _bench.Run(Load(runs: 3));
        Assert.Equal((2, 1), (Count("helper.py changed"), Count("several versions of helper.py")));

        _bench.Forget(Load(runs: 1));
        _bench.Run(Load(runs: 1));
        _bench.Run(Load(runs: 2));
        Assert.Equal(1, Count("several versions of helper.py"));
    }

    [SkippableFact]
    public void The_runs_of_an_algorithm_that_has_left_the_study_show_an_edit_too()
    {
        WriteModelWithModule("");
        _bench.Run(Load(runs: 1));
        _bench.Write("helper.py", "OFFSET = 100");
        Assert.Contains("They are stale", Assert.Throws<UserException>(() => _bench.Run(Load(runs: 1, algorithm: "de"))).Message);
    }

    [SkippableFact]
    public void A_data_file_with_brackets_in_its_name_is_watched()
    {
        _bench.Write("data(1).txt", "7");
        _bench.WriteModel("print(sum(x) + int(open('data(1).txt').read()))");
        _bench.Run(Load(runs: 1));
        _bench.Write("data(1).txt", "8");
        Assert.StartsWith("data(1).txt changed", Assert.Throws<UserException>(() => _bench.Run(Load(runs: 2))).Message);
    }

    [SkippableFact]
    public void An_edit_near_the_optimum_alone_stops_the_study()
    {
        WriteModelWithModule(" + (helper.NEAR if x[0] < 0.2 else 0)");
        _bench.Write("helper.py", "OFFSET = 0; NEAR = 0");
        _bench.Run(Load(runs: 1));
        _bench.Write("helper.py", "OFFSET = 0; NEAR = -1.5");
        Assert.Contains("They are stale", Assert.Throws<UserException>(() => _bench.Run(Load(runs: 2))).Message);
    }

    [SkippableFact]
    public void Noise_logs_and_other_files_are_no_alarm_but_a_noisy_programs_edited_module_is_named()
    {
        WriteModelWithModule(" + int.from_bytes(os.urandom(4), 'big') / 2 ** 32");
        _bench.Run(Load(runs: 1));
        _bench.Write("plot.py", "print('a figure')");
        _bench.Run(Load(runs: 2));
        _bench.Write("plot.py", "print('another figure')");
        File.AppendAllText(_bench.PathOf("calls.txt"), "by hand\n");
        _bench.Run(Load(runs: 3));
        Assert.DoesNotContain(Warning, _bench.Log);

        _bench.Write("helper.py", "OFFSET = 100");
        _bench.Run(Load(runs: 3));
        Assert.Contains("helper.py changed", _bench.Log);
    }

    [SkippableFact]
    public void A_change_that_no_file_shows_is_found_when_runs_are_added()
    {
        _bench.WriteModel("print(sum(x) + os.path.isdir('upgraded'))");
        _bench.Run(Load(runs: 1));
        Directory.CreateDirectory(_bench.PathOf("upgraded"));
        _bench.Run(Load(runs: 2));
        Assert.Contains("seems to have changed", _bench.Log);
    }

    [SkippableFact]
    public void A_renamed_file_changes_the_key_and_clutter_and_order_do_not()
    {
        WriteModelWithModule("");
        string key = Listing("helper.py, data").Key;
        Assert.Contains("\"data/level.txt\": ", key);

        _bench.Write("data/.DS_Store", "icons");
        _bench.Write("data/level.txt~", "6");
        _bench.Write("data/__pycache__/x.pyc", "bytes");
        Assert.Equal(key, Listing("./data/, helper.py").Key);

        File.Move(_bench.PathOf("data/level.txt"), _bench.PathOf("data/other.txt"));
        Assert.NotEqual(key, Listing("helper.py, data").Key);
    }

    [SkippableFact]
    public void The_keys_of_format_1_are_kept_or_known()
    {
        WriteModelWithModule("");
        string KeyOf(params string[] files)
        {
            string[] parts = ["python3", "-S", "model.py", .. files.Select(file => ContentHash.OfFile(_bench.PathOf(file)))];
            string function = $"{{command: [\"python3\", \"-S\", \"model.py\"], code: {ContentHash.OfText(string.Join('\n', parts))}}}";
            return $"{{function: {function}, dimension: 1, bounds: [0, 1], seed: 1, budget: {{evaluations: 100000}}}}";
        }

        _bench.Write("data/.DS_Store", "icons");
        Assert.Equal(KeyOf("model.py"), Listing("").Key);
        Assert.Equal(
            [KeyOf("model.py", "helper.py", "data/level.txt"), KeyOf("model.py", "helper.py", "data/.DS_Store", "data/level.txt")],
            Listing("helper.py, data").FormerKeys
        );
    }

    [Fact]
    public void A_components_files_are_in_its_key_and_its_resolved_study_but_not_in_its_seed()
    {
        Study Read(string function) => _bench.Load($"problems: [{{function: {function}, dimension: 2}}]");

        _bench.Write("table.csv", "1");
        Study study = Read("{use: sphere, files: [table.csv]}");
        Assert.Equal(Read("sphere").Problems[0].SeedOf(1), study.Problems[0].SeedOf(1));

        var snapshot = new Snapshot(study);
        snapshot.CopySources(_bench.Results);
        _bench.Write("out/resolved.yaml", snapshot.Text);
        _bench.Write("table.csv", "2");
        Assert.Equal(study.Problems[0].Key, StudyLoader.Load(_bench.PathOf("out/resolved.yaml"), []).Problems[0].Key);
        Assert.NotEqual(study.Problems[0].Key, Read("{use: sphere, files: [table.csv]}").Problems[0].Key);
        Assert.Contains("changed while the study ran: table.csv", _bench.Attempt(study).Failure);
    }

    public void Dispose() => _bench.Dispose();

    private void WriteModelWithModule(string noise)
    {
        _bench.Write("helper.py", "OFFSET = 0");
        _bench.Write("data/level.txt", "7");
        const string Start = "import helper; level = int(open('data/level.txt').read())";
        _bench.WriteModel($"print(helper.OFFSET + level + sum(x){noise})", Start);
    }

    private Study Load(int runs, string keys = "", string algorithm = "canonical") =>
        _bench.Load(
            $$"""
            runs: {{runs}}
            budget: {evaluations: 20}
            problems: [{function: {{{ObjectiveBench.Model}}}, bounds: [[0, 1]]{{keys}}}]
            algorithms: [{{algorithm}}]
            """
        );

    private ProblemSpec Listing(string files) =>
        _bench.Load($"problems: [{{function: {{command: [python3, -S, model.py], files: [{files}]}}, bounds: [[0, 1]]}}]").Problems[0];
}
