import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

import psoplug

BOX = [(-5, 5)] * 2


def bowl(x):
    return ((x - [1, -2]) ** 2).sum(axis=-1)


def test_a_closure_is_minimised_and_every_call_is_counted():
    calls = []
    box = Bounds([-5, -5], [5, 5])
    best = psoplug.minimize(lambda x, scale: calls.append(x) or scale * bowl(x), box, evaluations=500, args=(2,), x0=[3, 3])
    assert best.x == pytest.approx([1, -2], abs=1e-6)
    assert (best.success, best["nfev"], list(calls[0])) == (True, len(calls), [3, 3])


def test_plain_vectorized_and_command_line_give_the_same_numbers(tmp_path, command_line):
    (tmp_path / "model.py").write_text("def cost(x):\n    print('noise')\n    return ((x - [1, -2]) ** 2).sum()")
    row, = command_line(
        "runs: 1\nseed: 7\nbudget: {evaluations: 300}\nalgorithms: [de]\n"
        "problems: [{function: {python: 'model.py:cost'}, dimension: 2, bounds: [-5, 5]}]")
    for vectorized in (False, True):
        assert psoplug.minimize(bowl, BOX, "de", 300, seed=7, vectorized=vectorized).fun == float(row["best"])


@pytest.mark.parametrize("constraint, vectorized", [
    ({"type": "ineq", "fun": lambda x: x[0] + x[1]}, False),
    (LinearConstraint([[1, 1]], 0, np.inf), True),
    ([NonlinearConstraint(lambda x: [-x[0] - x[1], x[0]], -np.inf, [0, 4])], True),
    ({"type": "eq", "fun": lambda x, total: x[0] + x[1] - total, "args": (0,)}, False),
])
def test_constraints_mean_what_they_do_in_scipy(constraint, vectorized):
    # The nearest point to (1, -2) on the line x + y = 0.
    best = psoplug.minimize(bowl, BOX, "cma-es", 3000, vectorized=vectorized, constraints=constraint)
    assert best.x == pytest.approx([1.5, -1.5], abs=1e-2)


def test_whole_numbers_are_kept_whole():
    assert list(psoplug.minimize(lambda x: bowl(x - 0.3), BOX, "de", 3000, integrality=[True, True]).x) == [1, -2]


def test_a_point_that_breaks_a_constraint_is_no_success():
    best = psoplug.minimize(bowl, BOX, "de", 2000, constraints={"type": "ineq", "fun": lambda x: x[0] - 6})
    assert not best.success
    assert best.maxcv == pytest.approx(1, abs=1e-2)


def test_the_functions_exception_arrives_as_itself():
    fault = KeyError("mine")

    def broken(x):
        raise fault

    with pytest.raises(KeyError) as caught:
        psoplug.minimize(broken, BOX)
    assert caught.value is fault


@pytest.mark.parametrize("f, vectorized", [(lambda x: None, False), (lambda x: "1", False), (lambda x: x, False), (np.sum, True)])
def test_what_is_no_value_is_refused(f, vectorized):
    with pytest.raises((TypeError, ValueError), match="must return"):
        psoplug.minimize(f, BOX, vectorized=vectorized)


def test_a_refusal_has_the_tools_message():
    with pytest.raises(psoplug.PsoPlugError, match="Did you mean 'cma-es'"):
        psoplug.minimize(bowl, BOX, "cmaes")


def test_several_objectives_give_a_front():
    best = psoplug.minimize(
        lambda x: (x[0] ** 2, (x[0] - 2) ** 2), [(-5, 5)], algorithm="nsga-ii", evaluations=2000, objectives=2,
        constraints={"type": "ineq", "fun": lambda x: x[0] - 1})
    assert best.x.shape == (len(best.fun), 1) and len(best.fun) > 80
    assert 1 <= best.x.min() < 1.05 and 1.95 < best.x.max() < 2.05
    assert np.array_equal(best.fun[:, 0], best.x[:, 0] ** 2)


@pytest.mark.parametrize("met", [lambda x: x[0] >= 2, lambda x: [x[0] - 2, bool(x[1] > 0)]])
def test_a_constraint_that_is_a_comparison_is_refused(met):
    with pytest.raises(TypeError, match="not True or False"):
        psoplug.minimize(np.sum, [(-5, 5)] * 2, evaluations=50, constraints={"type": "ineq", "fun": met})


def test_args_that_could_be_one_argument_or_several_are_refused():
    with pytest.raises(TypeError, match="must be a tuple"):
        psoplug.minimize(np.sum, [(-5, 5)], args=np.array([0.0]))


def test_without_a_seed_calls_differ():
    first, second = (psoplug.minimize(np.sum, [(-5, 5)], "random-search", evaluations=5, seed=None).fun for _ in range(2))
    assert first != second


def test_infinity_everywhere_is_no_success():
    assert not psoplug.minimize(lambda x: np.inf, [(-5, 5)], evaluations=20).success


def test_a_masked_value_is_no_value():
    best = psoplug.minimize(lambda x: np.ma.sqrt(x).sum() + 1, [(-5, 5)], "de", evaluations=500)
    assert best.x[0] >= 0 and best.fun >= 1


def test_a_lower_and_an_upper_corner_are_not_taken_for_pairs():
    with pytest.raises(ValueError, match="zip"):
        psoplug.minimize(bowl, (np.array([-5, -3]), np.array([4, 5])))


def test_one_range_serves_every_coordinate_of_the_guess():
    assert psoplug.minimize(bowl, Bounds(-5, 5), x0=[0, 0], evaluations=300).x == pytest.approx([1, -2], abs=1e-4)


def test_whole_numbers_from_0_to_1_are_bits():
    assert psoplug.minimize(lambda x: -x.sum(), [(0, 1)] * 12, "binary-pso", evaluations=2000, integrality=True).fun == -12
