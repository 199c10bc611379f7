// The pagmo side of the comparison: pagmo_side FUNCTION METHOD DIMENSION PARTICLES ITERATIONS RUNS FIRST_SEED
// METHOD is pso's topology, star or von-neumann, or else cma-es. A FUNCTION such as rotated-rastrigin is shifted and rotated.
// On zdt1 the METHOD is smpso, for pagmo's nspso, or nsga-ii, and the hypervolume stands for the best value.
// Prints each run's best value and evaluations, then the seconds that the runs took.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <random>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/nspso.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/zdt.hpp>
#include <pagmo/utils/hypervolume.hpp>

using pagmo::vector_double;

static double sphere(const vector_double &x)
{
    double sum = 0;
    for (double v : x) sum += v * v;
    return sum;
}

static double rosenbrock(const vector_double &x)
{
    double sum = 0;
    for (size_t i = 0; i + 1 < x.size(); i++) {
        double valley = x[i + 1] - x[i] * x[i];
        sum += 100 * valley * valley + (x[i] - 1) * (x[i] - 1);
    }
    return sum;
}

static double rastrigin(const vector_double &x)
{
    double sum = 0;
    for (double v : x) sum += v * v - 10 * std::cos(2 * M_PI * v) + 10;
    return sum;
}

static double ackley(const vector_double &x)
{
    double cosines = 0;
    for (double v : x) cosines += std::cos(2 * M_PI * v);
    return 20 - 20 * std::exp(-0.2 * std::sqrt(sphere(x) / x.size())) + M_E - std::exp(cosines / x.size());
}

static double griewank(const vector_double &x)
{
    double product = 1;
    for (size_t i = 0; i < x.size(); i++) product *= std::cos(x[i] / std::sqrt(i + 1.0));
    return sphere(x) / 4000 - product + 1;
}

static double elliptic(const vector_double &x)
{
    static vector_double weights;
    while (weights.size() < x.size()) weights.push_back(std::pow(1e6, weights.size() / (x.size() - 1.0)));
    double sum = 0;
    for (size_t i = 0; i < x.size(); i++) sum += weights[i] * x[i] * x[i];
    return sum;
}

static double dot(const vector_double &a, const vector_double &b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

static void add_multiple(vector_double &to, double factor, const vector_double &v)
{
    for (size_t i = 0; i < to.size(); i++) to[i] += factor * v[i];
}

struct boxed {
    double (*function)(const vector_double &);
    double half_width;
    size_t dimension;
    std::vector<vector_double> columns; // none if the function is neither shifted nor rotated
    vector_double shift;
    mutable vector_double mapped;

    // As `shift: 0.8, rotate: true` does, with other random numbers.
    void shift_and_rotate(unsigned seed)
    {
        std::mt19937 random(seed);
        std::normal_distribution<double> normal;
        std::uniform_real_distribution<double> uniform(-0.8 * half_width, 0.8 * half_width);
        columns.clear();
        shift.clear();
        for (size_t j = 0; j < dimension; j++) {
            vector_double column(dimension), unit(dimension);
            for (double &entry : column) entry = normal(random);
            for (const vector_double &earlier : columns) add_multiple(column, -dot(column, earlier), earlier);
            add_multiple(unit, 1 / std::sqrt(dot(column, column)), column);
            columns.push_back(unit);
            shift.push_back(uniform(random));
        }
    }

    vector_double fitness(const vector_double &x) const
    {
        if (columns.empty()) return {function(x)};
        mapped.assign(dimension, 0);
        for (size_t j = 0; j < dimension; j++) add_multiple(mapped, x[j] - shift[j], columns[j]);
        return {function(mapped)};
    }

    std::pair<vector_double, vector_double> get_bounds() const
    {
        return {vector_double(dimension, -half_width), vector_double(dimension, half_width)};
    }
};

static boxed problem_named(const std::string &name, size_t dimension)
{
    if (name == "sphere") return {sphere, 100, dimension};
    if (name == "rosenbrock") return {rosenbrock, 30, dimension};
    if (name == "rastrigin") return {rastrigin, 5.12, dimension};
    if (name == "ackley") return {ackley, 32, dimension};
    if (name == "elliptic") return {elliptic, 100, dimension};
    return {griewank, 600, dimension};
}

static pagmo::algorithm method_named(const std::string &name, unsigned iterations, unsigned seed)
{
    // Default rates, a first step of 0.3 of the range, and no early stop.
    if (name == "cma-es") return pagmo::algorithm(pagmo::cmaes(iterations, -1, -1, -1, -1, 0.3, 0, 0, false, false, seed));

    if (name == "smpso") return pagmo::algorithm(pagmo::nspso(iterations, 0.6, 2.0, 2.0, 1.0, 0.5, 60, "crowding distance", false, seed));
    if (name == "nsga-ii") return pagmo::algorithm(pagmo::nsga2(iterations, 0.9, 20, 1.0 / 30, 20, seed));

    // Variant 5 is constriction. pagmo always limits the velocity; the whole range is its widest limit.
    unsigned neighbourhood = name == "star" ? 1 : 3;
    return pagmo::algorithm(pagmo::pso(iterations, 0.7298437881283576, 2.05, 2.05, 1.0, 5, neighbourhood, 4, false, seed));
}

static double volume_of(const pagmo::population &population)
{
    std::vector<vector_double> inside;
    for (const vector_double &f : population.get_f())
        if (f[0] < 1.1 && f[1] < 1.1) inside.push_back(f);
    return inside.empty() ? 0 : pagmo::hypervolume(inside).compute({1.1, 1.1});
}

int main(int, char **argv)
{
    const std::string prefix = "rotated-", name = argv[1];
    bool rotated = name.rfind(prefix, 0) == 0;
    boxed problem = problem_named(rotated ? name.substr(prefix.size()) : name, std::stoul(argv[3]));
    unsigned particles = std::stoul(argv[4]), iterations = std::stoul(argv[5]), runs = std::stoul(argv[6]);

    auto start = std::chrono::steady_clock::now();
    for (unsigned first = std::stoul(argv[7]), run = first; run < first + runs; run++) {
        if (rotated) problem.shift_and_rotate(2000 + run);
        bool has_front = name == "zdt1";
        pagmo::problem task = has_front ? pagmo::problem(pagmo::zdt(1, problem.dimension)) : pagmo::problem(problem);
        pagmo::population end = method_named(argv[2], iterations, 1000 + run).evolve(pagmo::population(task, particles, run));
        std::printf("%.17g %llu\n", has_front ? volume_of(end) : end.champion_f()[0], end.get_problem().get_fevals());
    }
    std::printf("%f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
