function [f, lb, ub, budget] = psoplug()
% Joins a MATLAB or Octave program to PsoPlug, and seeds its random numbers. f takes a point, or a row for each of several.
header = sscanf(input('', 's'), '%f');
lb = sscanf(input('', 's'), '%f')';
ub = sscanf(input('', 's'), '%f')';
budget = header(2);
rand('twister', header(3));
randn('state', header(3));
f = @(x) ask(x, header(1));
end

function values = ask(x, dimension)
if isvector(x) && numel(x) == dimension
    x = x(:)';
elseif size(x, 2) ~= dimension
    error('f takes a row of %d numbers for each point.', dimension);
end
fprintf('\nask%s\n', sprintf(' %.17g', x'));
values = sscanf(input('', 's'), '%f');
end
