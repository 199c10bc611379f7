using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class BestPointTests
{
    [Fact]
    public void A_record_that_breaks_a_constraint_comes_after_a_feasible_design()
    {
        RunRecord record = Run(1, 1) with { Violation = 0.25, ConstraintValues = [0.25, 0] };
        RunRecord sound = Run(2, 0.1 + 3.2) with { ConstraintValues = [-1e-9, 5e-5] };
        ProblemInfo problem = Problem("f", 2) with { Equalities = 1 };
        StudyResults results = Of([problem], ["bold", "sound"], (_, a) => a == 0 ? [record] : [record, sound]);
        Assert.Equal(
            [
                "Best point | sound | bold",
                "value | 3.3000000000000003 | 1",
                "error | 3.3 | 1",
                "run | 2 | 1",
                "x[0] | -0.5 | -0.5",
                "x[1] | 0.1 | 0.1",
                "g1 | -1.00e-9 | 0.25 (broken)",
                "h1 | 5.00e-5 | 0",
                "feasible | yes | no, by 0.25",
            ],
            BestPointTable.Of(results, new ProblemComparison(results, 0).Cells, most: 5).Lines()
        );
    }

    [Fact]
    public void One_run_gives_its_best_point_by_name_and_no_warning()
    {
        ProblemInfo problem = Problem("model", 1) with { Variables = [new("rate"), new("kernel", Choices: ["linear", "rbf"])] };
        RunRecord run = Run(1, 0.25) with { Optimum = null, Error = null, Position = [1e-5, 1] };
        var study = new StudyComparison(Of([problem], ["pso"], (_, _) => [run]));
        Assert.Equal(["The best value that pso found in 500 evaluations is 0.25."], StudyFindings.InShort(study));
        Assert.Equal(
            ["Best point | pso", "value | 0.25", "rate | 1e-05", "kernel | rbf"],
            BestPointTable.Of(study.Results, study.Cells, most: 1).Lines()
        );
    }

    [Fact]
    public void A_plain_comparison_has_no_such_table()
    {
        var study = new StudyComparison(OneProblem(Scattered(1, 1), Scattered(2, 1)));
        Assert.Null(BestPointTable.Of(study.Results, study.Cells, most: 5));
    }
}
