function options = parse(command, pairs, further)
%PARSE Checks a command's NAME, VALUE pairs, and gives them as a struct.
known = [{'precoder', 'settings', 'threads', 'progress'}, further];
if ~strcmp(command, 'export')
    known = [known, {'out', 'overwrite'}];
end
options = struct();
for at = 1:2:numel(pairs)
    name = plain(pairs{at});
    if ~ischar(name)
        splitlink.internal.refuse('%s stands where an option''s name must: %s', ...
            splitlink.internal.described(name), strjoin(known, ', '));
    elseif ~any(strcmp(name, known))
        splitlink.internal.refuse('%s has no option "%s", but has %s', command, name, strjoin(known, ', '));
    elseif at == numel(pairs)
        splitlink.internal.refuse('the option %s has no value', name);
    elseif isfield(options, name)
        splitlink.internal.refuse('the option %s is given twice', name);
    end
    options.(name) = checked(name, plain(pairs{at + 1}));
end
for needing = {'resume', 'trace'}
    if isfield(options, needing{1}) && any(options.(needing{1})) && ~isfield(options, 'out')
        splitlink.internal.refuse('%s needs out, the folder of the run', needing{1});
    end
end
end

function value = checked(name, value)
text = ischar(value) && size(value, 1) == 1;
handle = isa(value, 'function_handle');
number = isnumeric(value) && isscalar(value) && isreal(value);
truth = (islogical(value) || number) && isscalar(value) && (value == 0 || value == 1);
switch name
    case {'precoder', 'progress'}
        [fits, rule] = deal(handle, 'a function handle');
    case 'claims'
        [fits, rule] = deal(handle || text, 'a function handle or the name of a file');
    case 'settings'
        fits = iscell(value) && size(value, 1) <= 1 && mod(numel(value), 2) == 0;
        rule = 'one row {KEY, VALUE, ...}';
        if fits
            value = cellfun(@plain, value, 'UniformOutput', false);
            fits = iscellstr(value(1:2:end));
        end
    case 'out'
        [fits, rule] = deal(text, 'the name of a folder');
    case 'trace'
        [fits, rule] = deal(truth || isequal(value, 'full'), 'true, false or ''full''');
    case {'threads', 'max_blocks'}
        [fits, rule] = deal(number && value == fix(value) && abs(value) < 2^31, 'a whole number below 2^31');
    case {'tolerance', 'tolerance_se'}
        [fits, rule] = deal(number, 'a number');
    otherwise
        [fits, rule] = deal(truth, 'true or false');
end
if ~fits
    splitlink.internal.refuse('%s is %s, but must be %s', name, splitlink.internal.described(value), rule);
end
end

function value = plain(value)
if isa(value, 'string') && isscalar(value)
    value = char(value);
end
end
