namespace PsoPlug.Host.Tests;

/// <summary>What people write first either works, or gets the line to write.</summary>
public sealed class FirstAttemptTests : IDisposable
{
    private const string Once = "runs: 1\nbudget: {evaluations: 400}\n";

    private readonly Workspace _work = new();

    [Theory]
    [InlineData("{function: spring}", "The best point of spring")]
    [InlineData("{function: {expression: 'abs(n - 8)'}, variables: {n: {choices: [2, 4, 8, 16]}}}", "position: 8\n")]
    [InlineData("{function: {expression: 'on ? 0 : 5'}, variables: {on: {choices: [false, true]}}}", "best: 0\nposition: true")]
    [InlineData("{function: {expression: 'on == \"true\" ? 0 : 5'}, variables: {on: {choices: [false, true]}}}", "best: 0\nposition: true")]
    [InlineData("{function: {expression: 'log(-1 - x[0])'}, bounds: [[0, 1]]}", "(1 gave no number)")]
    [InlineData("{function: sphere, dimension: 5000}", "… (5,000 coordinates; runs.csv has them all)")]
    public void A_problem_runs_and_is_shown_in_its_own_terms(string problem, string shown)
    {
        _work.Write("study.yaml", $"{Once}problems: [{problem}]");
        Assert.Contains(shown, _work.Succeed("run", "study.yaml", "--no-report").Output);
    }

    [Theory]
    [InlineData("problems: [{function: sphere, dimension: 1, optimum-position: [700]}]", "has 700 in coordinate 0, which is outside")]
    [InlineData("problems: [{function: sphere, dimension: 1, integers: all, optimum-position: [0.5]}]", "which takes whole numbers")]
    [InlineData("problems: [{function: sphere, dimension: 1, particles: 5}]", "It belongs in an algorithm.")]
    [InlineData("algorithms: [{c1: 2}]", "It belongs in a component that has it, as in velocity: {use: ")]
    [InlineData("algorithms: [{velocity: {use: inertia, w: 1 - progress}}]", "write w: {expression: \"1 - progress\"}")]
    [InlineData("problems: [{function: sphere, variables: {k: [a, b]}}]", "write k: {choices: [a, b]}")]
    [InlineData("algorithms: [{mutation: {use: cauchy, rate: {expression: 1 - 2 * progress}}}]", "gives -0.02 when progress is 0.51")]
    public void A_study_that_cannot_be_meant_is_refused(string text, string message)
    {
        _work.Write("study.yaml", text + (text.StartsWith('p') ? "" : $"\n{StudyText.OneProblem}"));
        Assert.Contains(message, _work.Expect(2, "validate", "study.yaml").Error);
    }

    [Fact]
    public void A_formula_of_progress_is_a_schedule()
    {
        List<Dictionary<string, string>> rows = _work.RunStudy(
            Once
                + """
                problems: [{function: sphere, dimension: 3}]
                algorithms:
                  - {name: ends, velocity: {use: inertia, w: {from: 1, to: 0.5}}}
                  - {name: formula, velocity: {use: inertia, w: {expression: 1 - progress / 2}}}
                  - {name: iterations, velocity: {use: inertia, w: {expression: 1 - progress / 2, by: iterations}}}
                """
        );
        Assert.Equal(rows[0]["best"], rows[1]["best"]);
        Assert.NotEqual(rows[0]["best"], rows[2]["best"]);
    }

    [Theory]
    [InlineData("p.Velocity = 0.5 * p.Velocity;", "Write p.Velocity.Set(0.5 * p.Velocity).")]
    [InlineData("p.Position = p.Best;", "Write p.Velocity.Set(next - p.Position).")]
    [InlineData("p.Velocity.Set(Math.Sin(p.Position));", "v[d] = Math.Sin(p.Position[d]);")]
    [InlineData("p.Velocity[0] = p.Position(1);", "as in p.Position[1].")]
    [InlineData("p.Velocity[0] = rand();", "p.Random.Uniform()")]
    [InlineData("p.Velocity.Set(p.Best .* p.Best);", "plain * and /")]
    [InlineData("bool b = p.Swarm.Fitness(0) < p.Swarm.Fitness(1);", "a.IsBetterThan(b)")]
    [InlineData("double f = p.Swarm.Fitness(0);", "a.Value")]
    [InlineData("double[] kept = p.Position;", "array.Set(p.Position)")]
    [InlineData("double sum = p.Position.Sum();", "v.ToArray() before Sum()")]
    [InlineData("double last = p.Position[end];", "v[^1]")]
    [InlineData("new Constriction().Update(p);", "Put using PsoPlug.Velocities; at the top")]
    public void A_habit_from_another_language_gets_the_line_to_write(string statement, string advice) =>
        Assert.Contains(advice, _work.Expect(2, "check", WriteRule(statement)).Error);

    [Fact]
    public void A_package_reference_is_told_what_to_do_instead() =>
        Assert.Contains(
            "Packages are not downloaded",
            _work.Expect(2, "check", _work.Write("a.csx", "#r \"nuget: MathNet.Numerics\"")).Error
        );

    [Fact]
    public void Particles_sort_as_their_fitnesses_compare()
    {
        const string Check = """
            var s = p.Swarm;
            int[] order = s.Ranked();
            if (!order.SequenceEqual(Enumerable.Range(0, s.Size).OrderBy(i => s.BestFitness(i)))) throw new Exception("order");
            if (order.Zip(order.Skip(1)).Any(pair => s.BestFitness(pair.Second).IsBetterThan(s.BestFitness(pair.First)))) throw new Exception("rank");
            """;
        WriteRule(Check);
        Assert.Equal("ok", _work.RunStudy(Once + "problems: [{function: spring}]\nalgorithms: [{velocity: mine}]")[0]["status"]);
    }

    [Theory]
    [InlineData("int n = 0; while (n == 0) n = p.Random.Below(1);")]
    [InlineData("for (int i = 0; i < 2; i++) i--;")]
    [InlineData("again: try { goto again; } finally { }")]
    public void An_endless_loop_fails_its_run_with_its_line(string loop)
    {
        WriteRule(loop);
        _work.Write("study.yaml", Once + "timeout: 0.3\nproblems: [{function: spring}]\nalgorithms: [{velocity: mine}]");
        Assert.Contains("mine.csx:3 (Mine.Update): The run did not end", _work.Expect(1, "run", "study.yaml", "--no-report").Error);
    }

    [Theory]
    [InlineData("int F(int n) => F(n) + 1; F(0);")]
    [InlineData("int F(int n) => F(n) + G(); int G() => H(); int H() => throw new Exception($\"{F(0)}\"); F(0);")]
    [InlineData("void F() { G(); G(); } void G() => F(); F();")]
    public void An_endless_recursion_fails_its_run_with_its_line(string recursion)
    {
        WriteRule(recursion);
        _work.Write("study.yaml", Once + "problems: [{function: spring}]\nalgorithms: [{velocity: mine}]");
        Assert.Matches(@"mine.csx:3 .*calls itself without end", _work.Expect(1, "run", "study.yaml", "--no-report").Error);
    }

    [Theory]
    [InlineData("static double[] a = new double[3];", "a.Set(p.Best);", true)]
    [InlineData("static double[] a;", "a ??= p.Best.ToArray();", true)]
    [InlineData("static double[] a = new double[3];", "var b = a; b[0] = p.Best[0];", true)]
    [InlineData("static double[] a = new double[3]; void Put(double[] b) { b[0]++; }", "Put(a);", true)]
    [InlineData("class M { double x; void Put() { x++; } public void Offer() { Put(); } } static M a = new M();", "a.Offer();", true)]
    [InlineData("class M { double x = 2; public double Of(double y) => x * y; } static M a = new M();", "p.Velocity[0] = a.Of(1);", false)]
    [InlineData("static double[] a;", "if (a == null) a = Enumerable.Range(0, 3).Select(i => 0.5 * i).ToArray();", false)]
    [InlineData("static double[] a = new double[3];", "var b = a; double x = b[0]; x++; p.Velocity.Set(a);", false)]
    [InlineData("static double[] a = { 1 };", "a = new[] { 0.99 * a[0] };", true)]
    [InlineData("static double[] a = { 1 };", "var b = a; b = (double[])b.Clone(); b[0] = 2;", false)]
    [InlineData("double W => Depth(3); int Depth(int n) => n == 0 ? 1 : Depth(n - 1);", "p.Velocity[0] = W;", false)]
    public void A_static_field_is_named_if_a_run_changes_it(string members, string statements, bool isNamed)
    {
        WriteRule(statements, members);
        _work.Write("study.yaml", Once + "problems: [{function: spring}]\nalgorithms: [{velocity: mine}]");
        Assert.Equal(isNamed, _work.Succeed("validate", "study.yaml").Error.Contains("The static field a changes"));
    }

    public void Dispose() => _work.Dispose();

    private string WriteRule(string statement, string members = "") =>
        _work.Write(
            "scripts/mine.csx",
            $"[Component(\"mine\")]\nclass Mine : IVelocityRule {{ {members} public void Update(in Particle p) {{\n{statement}\n}} }}"
        );
}
