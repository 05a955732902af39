function [text, rules] = json(value, key, rules)
%JSON Writes a value with all its digits. A function handle joins RULES, and is written as own:NAME.
%   jsonencode refuses handles, writes NaN as null, and in Octave rounds to 15 digits.
if isa(value, 'string')
    value = cellstr(value);
    if isscalar(value)
        value = value{1};
    end
end
if isa(value, 'function_handle')
    [name, rules] = named(value, rules);
    text = quoted(['own:' name]);
elseif ischar(value) && size(value, 1) <= 1
    text = quoted(value);
elseif isa(value, 'containers.Map')
    [text, rules] = mapping(cellfun(@num2str, keys(value), 'UniformOutput', false), values(value), key, rules);
elseif isstruct(value) && isscalar(value)
    [text, rules] = mapping(fieldnames(value), struct2cell(value), key, rules);
elseif isnumeric(value) && isempty(value)
    text = 'null';
elseif islogical(value) && isscalar(value)
    words = {'false', 'true'};
    text = words{1 + value};
elseif isnumeric(value) && isscalar(value)
    text = number(value, key);
elseif iscell(value) && (isvector(value) || isempty(value))
    [text, rules] = list(value, key, rules);
elseif isstruct(value) && (isvector(value) || isempty(value))
    % A field that one element sets is empty in all the others.
    items = arrayfun(@withoutEmptyFields, value, 'UniformOutput', false);
    [text, rules] = list(items, key, rules);
elseif (isnumeric(value) || islogical(value)) && isvector(value)
    [text, rules] = list(num2cell(value), key, rules);
elseif (isnumeric(value) || islogical(value)) && ismatrix(value)
    [text, rules] = list(num2cell(value, 2), key, rules);
else
    splitlink.internal.refuse('%s is %s, but must be a number, text, struct, vector or matrix, or a list in braces', ...
        key, splitlink.internal.described(value));
end
end

function item = withoutEmptyFields(item)
names = fieldnames(item);
item = rmfield(item, names(structfun(@(field) isnumeric(field) && isempty(field), item)));
end

function [text, rules] = mapping(names, items, key, rules)
parts = cell(1, numel(names));
for at = 1:numel(names)
    inner = names{at};
    if ~isempty(key)
        inner = [key '.' inner]; %#ok<AGROW>
    end
    [item, rules] = splitlink.internal.json(items{at}, inner, rules);
    parts{at} = [quoted(names{at}) ':' item];
end
text = ['{' strjoin(parts, ',') '}'];
end

function [text, rules] = list(items, key, rules)
parts = cell(1, numel(items));
for at = 1:numel(items)
    [parts{at}, rules] = splitlink.internal.json(items{at}, sprintf('%s(%d)', key, at), rules);
end
text = ['[' strjoin(parts, ',') ']'];
end

function text = number(value, key)
if ~isreal(value) || ~isfinite(value)
    splitlink.internal.refuse('%s is %s, which is not a finite real number', key, num2str(value));
elseif isinteger(value)
    text = sprintf('%d', value);
    return
end
% The shortest form that reads back, so that a study's 0.1 is labelled 0.1.
for precision = [6, 15, 16, 17]
    text = sprintf('%.*g', precision, full(value));
    if cast(str2double(text), class(value)) == value
        break
    end
end
if value == fix(value) && abs(value) < 2^63
    text = sprintf('%.0f', full(value));
end
end

function text = quoted(value)
text = strrep(strrep(value, '\', '\\'), '"', '\"');
codes = double(text);
for code = reshape(unique(codes(codes >= 0 & codes < 32)), 1, [])
    text = strrep(text, char(code), sprintf('\\u%04x', code));
end
text = ['"' text '"'];
end

function [name, rules] = named(handle, rules)
for at = 1:numel(rules)
    if isequal(rules{at}.handle, handle)
        name = rules{at}.name;
        return
    end
end
name = func2str(handle);
if ~isvarname(name)
    name = 'precoder';
end
while any(cellfun(@(rule) strcmp(rule.name, name), rules))
    name = sprintf('%s_%d', name, numel(rules) + 1);
end
try
    inputs = nargin(handle);
catch
    % Octave cannot tell for a built-in function.
    inputs = 1;
end
if inputs < 0
    inputs = max(2, -inputs - 1);
end
rules{end + 1} = struct('name', name, 'handle', handle, 'inputs', min(3, inputs));
end
