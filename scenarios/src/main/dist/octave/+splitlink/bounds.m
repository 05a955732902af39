function [result, summary] = bounds(scenario, varargin)
%BOUNDS Computes a scenario's design and its bounds, with no simulation.
%   R = splitlink.bounds(SCENARIO, NAME, VALUE, ...) gives the fields of result.json, such as R.sum.bound_se.
%
%   See also splitlink.run, which describes the options.
[found, summary] = splitlink.internal.perform('bounds', scenario, varargin, {});
if nargout == 0
    fprintf('%s', summary);
else
    result = found;
end
end
