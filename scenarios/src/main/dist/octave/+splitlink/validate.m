function [result, summary] = validate(source, varargin)
%VALIDATE Tests SINRs against a simulation, for a scenario or at every point and drop of a study.
%   R = splitlink.validate(SOURCE) tests the built-in bounds. R.verdict is 'agrees', 'disagrees' or 'inconclusive'.
%   R = splitlink.validate(SOURCE, 'claims', F) tests your own SINRs. F is a claims file, or a function of the drop that
%   splitlink.export gives. It returns linear SINRs in one of three forms:
%     a struct with a vector over the users in the field private, common or both
%     a matrix, users x streams, like drop.sinr
%     a cell array with a row {user, stream, sinr} for each claim
%
%   'lower_bound', 'tolerance', 'tolerance_se' and 'max_blocks' are the command line's options.
%
%   See also splitlink.run, which describes the other options, and splitlink.export.
[found, summary] = splitlink.internal.perform('validate', source, varargin, ...
    {'resume', 'report', 'trace', 'claims', 'lower_bound', 'tolerance', 'tolerance_se', 'max_blocks'});
if nargout == 0
    fprintf('%s', summary);
else
    result = found;
end
end
