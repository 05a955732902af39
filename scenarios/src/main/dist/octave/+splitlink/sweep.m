function [result, summary] = sweep(study, varargin)
%SWEEP Sweeps a study, which is a struct or the name of a file, on this machine.
%   R = splitlink.sweep(STUDY, NAME, VALUE, ...) gives the tables R.results, R.summary, R.differences, R.users and
%   R.streams, each as a struct of columns.
%
%   A function may stand where a precoder's name does: study.vary.scheme.precoder = {'rzf', @mine}.
%
%   See also splitlink.run, which describes the options.
[found, summary] = splitlink.internal.perform('sweep', study, varargin, {'resume', 'report'});
if nargout == 0
    fprintf('%s', summary);
else
    result = found;
end
end
