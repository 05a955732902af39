function drop = export(scenario, varargin)
%EXPORT The covariances and moments that splitlink.validate gives a formula.
%   DROP = splitlink.export(SCENARIO, NAME, VALUE, ...) has the variables of the command line's covariances.mat and
%   moments.mat, which DROP.units describes. DROP.covariances is antennas x antennas x users, over the noise power.
%
%   See also splitlink.run, which describes the options.
drop = splitlink.internal.perform('export', scenario, varargin, {});
end
