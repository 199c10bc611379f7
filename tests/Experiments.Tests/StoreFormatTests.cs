using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;
using Microsoft.Data.Sqlite;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

/// <summary>The store's columns, and the way from older formats.</summary>
public sealed class StoreFormatTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/Experiments.Tests/Fixtures/format-1");

    private static readonly JsonSerializerOptions Exact = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    // What a run saw is set when it is read, from the other parts.
    private static readonly PropertyInfo[] Parts = Array.FindAll(typeof(RunRecord).GetProperties(), property =>
        property.CanWrite && property.Name != nameof(RunRecord.Seen)
    );

    private readonly Workspace _work = new();

    [Fact]
    public void Any_run_survives_the_store_unchanged()
    {
        using Database database = StoreFile.OpenToWrite(_work.PathOf("results.db"));
        using var table = new RunTable(database);
        database.Transact(() => Seeded.Check(AnyRun(), 300, run =>
            {
                table.Insert(1, 2, run);
                Assert.Equal(JsonSerializer.Serialize(run, Exact), JsonSerializer.Serialize(table.Find(1, 2, run.Run), Exact));
            }));
    }

    [Fact]
    public void Every_part_of_a_run_has_a_column() => Assert.Equal(Parts.Length, RunColumns.All.Length);

    [Fact]
    public void A_migrated_store_has_the_columns_of_a_new_one()
    {
        const string Columns = "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_info(t.name) c ORDER BY 1";
        using Database fresh = StoreFile.OpenToWrite(_work.PathOf("fresh.db"));
        using Database migrated = StoreFile.OpenToWrite(CopyFixture("old"));
        Assert.Equal(fresh.Query(Columns), migrated.Query(Columns));
        Assert.Equal(Migrations.CurrentFormat, Migrations.FormatOf(migrated));
    }

    /// <summary>The files as they are part-way through the transaction are what kill -9 leaves.</summary>
    [Fact]
    public void A_kill_during_the_migration_loses_nothing()
    {
        string path = CopyFixture("old");
        Directory.CreateDirectory(_work.PathOf("out"));
        using (var database = new Database(path, SqliteOpenMode.ReadWrite, TimeSpan.Zero))
        {
            database.ExecuteAll("PRAGMA cache_size = 1; PRAGMA cache_spill = 1; BEGIN IMMEDIATE");
            Migrations.ApplyWithinTransaction(database);
            File.Copy(path, _work.PathOf("out/results.db"));
            File.Copy(path + "-journal", _work.PathOf("out/results.db-journal"));
        }

        Assert.NotEqual(File.ReadAllBytes(Path.Combine(Fixture, "results.db")), File.ReadAllBytes(_work.PathOf("out/results.db")));
        _work.Succeed("report", "out");
        Assert.Equal(File.ReadAllText(Path.Combine(Fixture, "runs.csv")), _work.Read("out/runs.csv"));
    }

    [SkippableFact]
    public void A_read_only_folder_of_format_1_opens_for_report_export_and_merge()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        CopyFixture("old");
        Shell.Run("chmod", ["-R", "a-w", _work.PathOf("old")]);

        // Root may write anywhere, unless it gives that right up.
        string[] tool = ["dotnet", Workspace.Tool];
        if (Environment.IsPrivilegedProcess)
        {
            tool = [Needs.Program("setpriv"), "--bounding-set=-dac_override", "--inh-caps=-dac_override", .. tool];
        }

        ShellResult Call(params string[] arguments) => Shell.Run(tool[0], [.. tool[1..], .. arguments], _work.Root, "", _work.Environment);

        Assert.Contains("Give --out", Call("report", "old").Error);
        Assert.Equal(0, Call("report", "old", "--out", "shown").ExitCode);
        Assert.Equal(File.ReadAllText(Path.Combine(Fixture, "traces.csv")), Call("export", "old", "--format", "csv").Output);
        Assert.Contains("12 done, 4 failed", Call("merge", "old", "--out", "joined", "--no-report").Output);
        Assert.All(["shown", "joined"], each =>
            Assert.Equal(File.ReadAllText(Path.Combine(Fixture, "runs.csv")), _work.Read($"{each}/runs.csv"))
        );
        Assert.Equal([_work.PathOf("old/results.db")], Directory.GetFileSystemEntries(_work.PathOf("old")));
        Shell.Run("chmod", ["-R", "u+w", _work.PathOf("old")]);
    }

    [Fact]
    public void Format_1_gives_each_problem_its_function_and_budget()
    {
        CopyFixture("old");
        ProblemInfo[] problems = [.. new ResultFolder(_work.PathOf("old")).ReadManifest().Problems.Select(problem => problem.Info)];
        Assert.Equal(["sphere", "ackley", null, "sphere"], problems.Select(problem => problem.Function));
        Assert.All(problems, problem => Assert.Equal(60, problem.Evaluations));
    }

    [Fact]
    public void Animate_films_run_1_and_keeps_the_other_runs()
    {
        const string Study = "runs: 4\nbudget: {iterations: 5}\nproblems: [{function: sphere, dimension: 2, animate: false}]";
        bool HasFilm() => new ResultFolder(_work.PathOf("out")).Read(store => store.Results.LoadCell(0, 0))[0].Film is not null;
        string Run(bool animate) =>
            _work.Succeed("run", "study.yaml", "--out", "out", "--no-report", "--set", $"problems.0.animate={animate}").Error;

        _work.RunStudy(Study);
        string table = _work.Read("out/runs.csv");
        Assert.Contains("runs to do 1, stored 3", Run(animate: true));
        Assert.True(HasFilm());
        Assert.Contains("runs to do 0, stored 4", Run(animate: false));
        Assert.False(HasFilm());
        Assert.Equal(table, _work.Read("out/runs.csv"));
    }

    [Fact]
    public void A_store_that_is_copied_during_a_study_holds_that_study()
    {
        Study study = StudyText.Read(StudyText.OneProblem + "name: live");
        var folder = new ResultFolder(Directory.CreateDirectory(_work.PathOf("out")).FullName);
        Directory.CreateDirectory(_work.PathOf("copy"));
        folder.Write(StudyManifest.Of(study, "", folder.Path), store =>
        {
            store.Save([new FinishedRun(new RunId(0, 0, 1), new RunRecord { Run = 1, Seed = 1 })]);
            File.Copy(folder.StorePath, _work.PathOf("copy/results.db"));
            return 0;
        });
        Assert.Equal(1, new ResultFolder(_work.PathOf("copy")).Read(store => store.Count().Done));
    }

    [Fact]
    public void A_store_of_format_1_without_its_log_says_so()
    {
        using (var database = new Database(CopyFixture("old"), SqliteOpenMode.ReadWrite, TimeSpan.Zero))
        {
            database.ExecuteAll("DELETE FROM study; PRAGMA journal_mode = WAL");
        }

        Assert.Contains("copied without results.db-wal", _work.Expect(2, "report", "old").Error);
    }

    /// <summary>A small library makes every lock fail, as on a file system that is mounted without them.</summary>
    [SkippableFact]
    public void Without_locks_a_run_says_so_and_a_store_can_still_be_read()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs Linux.");
        string source = _work.Write(
            "nolocks.c",
            """
            #define _GNU_SOURCE
            #include <dlfcn.h>
            #include <errno.h>
            #include <string.h>
            #include <stdio.h>
            #include <unistd.h>
            static int on_mount(int fd) {
                char link[40], path[4096] = "";
                sprintf(link, "/proc/self/fd/%d", fd);
                return readlink(link, path, sizeof path - 1) > 0 && strstr(path, "/out/") != 0;
            }
            int fcntl(int fd, int command, void *argument) {
                if (command >= 5 && command <= 7 && on_mount(fd)) { errno = ENOLCK; return -1; }
                return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, "fcntl"))(fd, command, argument);
            }
            int fcntl64(int fd, int command, void *argument) { return fcntl(fd, command, argument); }
            """
        );
        Assert.Equal("", Shell.Run(Needs.Program("gcc"), ["-shared", "-fPIC", "-o", _work.PathOf("nolocks.so"), source]).Error);
        _work.RunStudy(StudyText.OneProblem + "runs: 2\nbudget: {iterations: 2}");

        _work.Environment["LD_PRELOAD"] = _work.PathOf("nolocks.so");
        string error = _work.Expect(1, "run", "study.yaml", "--out", "out").Error;
        Assert.Contains("offers no file locks", error);
        Assert.DoesNotContain("disk has room", error);
        Assert.Contains("2 done", _work.Succeed("status", "out").Output);
    }

    public void Dispose() => _work.Dispose();

    /// <summary>Each property gets a value by its type, so that a new one is tried too.</summary>
    private static Gen<RunRecord> AnyRun()
    {
        Gen<double> known = Gen.OneOf(Gen.Double, Gen.OneOfConst(0.0, -0.0, double.Epsilon, double.NegativeInfinity))
            .Where(x => !double.IsNaN(x));
        Gen<double> number = Gen.Frequency((9, known), (1, Gen.Const(double.NaN)));
        Gen<double[]> pair = number.Array[2];
        Gen<long> count = Gen.Long[0, 1L << 53];
        Gen<string> text = Gen.String[Gen.OneOfConst('a', '\'', '"', '\n', ';', 'é', '∞')];
        Gen<FilmFrame> frame = Gen.Select(count, number.Array[0, 6], pair, (iteration, all, best) => new FilmFrame(iteration, all, best));
        Gen<RecordedValue> recorded = Gen.Select(count, number, (at, value) => new RecordedValue(at, value));
        Dictionary<Type, Gen<object>> byType = [];
        void Add<T>(Gen<T> values) => byType[typeof(T)] = values.Select(value => (object)value);

        Add(Gen.Int);
        Add(Gen.Int.Nullable());
        Add(Gen.Long);
        Add(Gen.Long.Nullable());
        Add(Gen.Bool.Nullable());
        Add(number);
        Add(known.Nullable());
        Add(text.Null());
        Add(number.Array[0, 5]);
        Add(Gen.Select(count, number, number, (at, best, spread) => new TraceSample(at, best, spread)).Array[0, 5]);
        Add(Gen.Select(count, number, (at, best) => new Milestone(at, best)).Array[0, 5].Null());
        Add(Gen.Select(text, recorded.Array[0, 3], (name, values) => new RecordedSeries(name, values)).Array[0, 3]);
        Add(Gen.Select(count, number, number, pair, (at, value, violation, x) => new SampledPoint(at, value, violation, x)).Array[0, 3]);
        Add(Gen.Select(pair, number, number.Array[0, 4], (values, violation, x) => new FinalPoint(values, violation, x)).Array[0, 3]);
        Add(pair.Array[0, 3]);
        Add(Gen.Select(count, pair.Array[0, 3], (at, points) => new FrontSample(at, points)).Array[0, 3]);
        Add(
            Gen.Select(pair, pair, pair.Array[2], frame.Array[0, 3], (low, high, grid, frames) => new SwarmFilm(low, high, grid, frames))
                .Null()
        );

        Gen<RunRecord> runs = Gen.Const(() => new RunRecord { Run = 0, Seed = 0 });
        foreach (PropertyInfo property in Parts)
        {
            runs = Gen.Select(runs, byType[property.PropertyType], (run, value) =>
            {
                property.SetValue(run, value);
                return run;
            });
        }

        return runs;
    }

    private string CopyFixture(string folder)
    {
        string path = Path.Combine(Directory.CreateDirectory(_work.PathOf(folder)).FullName, "results.db");
        File.WriteAllBytes(path, File.ReadAllBytes(Path.Combine(Fixture, "results.db")));
        return path;
    }
}
