using System.Globalization;
using PsoPlug.Analysis.Fronts;

namespace PsoPlug.Analysis.Tests;

public class FrontScoreTests
{
    private const string Peer = """
        #include <cstdio>
        #include <iostream>
        #include <pagmo/utils/hypervolume.hpp>
        int main()
        {
            for (size_t count, objectives; std::cin >> count >> objectives;) {
                std::vector<pagmo::vector_double> points(count, pagmo::vector_double(objectives));
                for (auto &point : points) for (double &value : point) std::cin >> value;
                std::printf("%.17g\n", pagmo::hypervolume(points).compute(pagmo::vector_double(objectives, 1.5)));
            }
        }
        """;

    [Fact]
    public void Volumes_are_those_worked_out_by_hand()
    {
        Assert.Equal(
            3 + 2 + 1,
            Hypervolume.Of(
                [
                    [1, 3],
                    [2, 2],
                    [3, 1],
                    [3, 3],
                    [2, 2],
                    [0, 4],
                    [5, 0],
                ],
                [4, 4]
            )
        );
        Assert.Equal(
            (3 * 4) - (3 * 2) + 1,
            Hypervolume.Of(
                [
                    [1, 0, 0],
                    [0, 1, 0],
                    [0, 0, 1],
                ],
                [2, 2, 2]
            )
        );
        Assert.Equal(0, Hypervolume.Of([], [1, 1]));
    }

    [Fact]
    public void IGD_plus_counts_only_where_a_point_falls_short_on_the_true_fronts_scale()
    {
        TrueFront truth = TrueFront.Of([
            [10, 4],
            [15, 2],
            [20, 0],
        ]);
        Assert.Equal(0, truth.DistanceOf(truth.Points));
        Assert.Equal(
            (0.8 + 0.5 + Math.Sqrt(0.81)) / 3,
            truth.DistanceOf([
                [18, 3.6],
            ]),
            1e-12
        );
        Assert.Equal(
            (0 + 0.5 + 0) / 3,
            truth.DistanceOf([
                [10, 4],
                [20, 0],
            ]),
            1e-12
        );
        Assert.Equal(0.36 + (2 * 0.05), truth.VolumeOf(truth.Points), 1e-12);
    }

    [SkippableFact]
    public void Volumes_match_those_of_pagmo_up_to_eight_objectives()
    {
        string compiler = Needs.Program("g++");
        Needs.Require(File.Exists("/usr/include/pagmo/pagmo.hpp"), "pagmo");
        using var folder = new TempFolder();
        folder.Write("peer.cpp", Peer);
        Assert.Equal(
            0,
            Shell.Run(compiler, ["-std=c++17", "peer.cpp", "-o", "peer", "-lpagmo", "-lboost_serialization"], folder.Root).ExitCode
        );

        var random = new RandomSource(1);
        double[] NearSphere(int objectives)
        {
            double[] point = random.Uniforms(objectives).ToArray();
            double scale = random.Uniform(1, 1.2) / Math.Sqrt(point.Sum(value => value * value));
            return Array.ConvertAll(point, value => Math.Round(scale * value, 2));
        }

        double[][][] fronts =
        [
            .. Enumerable.Range(2, 7).Select(objectives => Enumerable.Range(0, 50).Select(_ => NearSphere(objectives)).ToArray()),
        ];
        IEnumerable<double> input = fronts.SelectMany(front =>
            front.SelectMany(point => point).Prepend(front[0].Length).Prepend(front.Length)
        );
        string output = Shell
            .Run(folder.PathOf("peer"), [], folder.Root, string.Join(' ', input.Select(x => x.ToString(CultureInfo.InvariantCulture))))
            .Output;
        Assert.Equal(
            output.Trim().Split('\n').Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
            fronts.Select(front => Hypervolume.Of(front, Array.ConvertAll(front[0], _ => 1.5))),
            (a, b) => Math.Abs(a - b) < 1e-10
        );
    }
}
