% A swarm as papers' code usually has it. Only its first line knows of PsoPlug.
[fobj, lb, ub, budget] = psoplug();

N = 40;
dim = numel(lb);
iterations = ceil(budget / N);
X = lb + rand(N, dim) .* (ub - lb);
V = zeros(N, dim);
P = X;
Pcost = inf(N, 1);
for t = 1:iterations
    cost = fobj(X);
    better = cost < Pcost;
    P(better, :) = X(better, :);
    Pcost(better) = cost(better);
    [best, g] = min(Pcost);
    w = 0.9 - 0.5 * t / iterations;
    V = w * V + 2 * rand(N, dim) .* (P - X) + 2 * rand(N, dim) .* (P(g, :) - X);
    V = max(min(V, 0.2 * (ub - lb)), -0.2 * (ub - lb));
    X = max(min(X + V, ub), lb);
    disp(['Iteration ' num2str(t) ': ' num2str(best)]);
end
