function [result, summary] = run(scenario, varargin)
%RUN Simulates a scenario, which is a struct or the name of a file.
%   R = splitlink.run(SCENARIO) gives the fields of result.json, such as R.sum.delivered_se.
%   [R, SUMMARY] = splitlink.run(...) also gives what the command line prints. With no output, that is printed.
%
%   splitlink.run(SCENARIO, NAME, VALUE, ...) takes these options:
%     'precoder'   W = f(H, context), from estimates (antennas x users x blocks) to directions of that size
%     'settings'   {KEY, VALUE, ...}, changes by dotted key as with --set
%     'out'        a folder for the command line's files. Without it nothing is written
%     'overwrite', 'resume', 'report'   true or false, for that folder
%     'trace'      true or 'full', to record the messages in that folder
%     'threads'    one for each core by default
%     'progress'   f(done, total)
%
%   See also splitlink.bounds, splitlink.sweep, splitlink.validate.
[found, summary] = splitlink.internal.perform('run', scenario, varargin, {'resume', 'report', 'trace'});
if nargout == 0
    fprintf('%s', summary);
else
    result = found;
end
end
