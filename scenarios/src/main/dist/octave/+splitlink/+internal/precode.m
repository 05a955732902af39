function directions = precode(rule, estimates, context)
%PRECODE Calls a user's precoder with as many inputs as it declares, and checks its answer.
inputs = {estimates, context};
if rule.inputs == 3
    inputs = {estimates, rmfield(context, 'error_covariances'), context.error_covariances};
end
directions = rule.handle(inputs{1:rule.inputs});
if ~isnumeric(directions) || ~isequal(size(directions), size(estimates))
    splitlink.internal.refuse('the precoder gave %s, but must give %dx%dx%d numbers: antennas x users x blocks', ...
        splitlink.internal.described(directions), size(estimates, 1), size(estimates, 2), size(estimates, 3));
end
directions = full(double(directions));
directions(:, ~context.served, :) = 0;
wrong = find(~isfinite(directions), 1);
if ~isempty(wrong)
    [antenna, user, block] = ind2sub(size(directions), wrong);
    faults = {'an infinite entry', 'a NaN'};
    splitlink.internal.refuse('the precoder''s direction for %s at %s has %s, at (%d, %d, %d)', ...
        context.users{user}, context.site, faults{1 + isnan(directions(wrong))}, antenna, user, block);
end
end
