function [text, precoders] = request(command, source, options)
%REQUEST A command as JSON, and the functions that it names, in the order of its list "precoders".
if isa(source, 'string')
    source = char(source);
end
if ischar(source) && size(source, 1) == 1
    [written, precoders] = deal(['"file":' splitlink.internal.json(source, '', {})], {});
elseif (isstruct(source) && isscalar(source)) || isa(source, 'containers.Map')
    [content, precoders] = splitlink.internal.json(source, '', {});
    written = ['"content":' splitlink.internal.json(content, '', {})];
else
    splitlink.internal.refuse('a scenario or study is a struct or the name of a file, not %s', ...
        splitlink.internal.described(source));
end

pairs = {};
if isfield(options, 'settings')
    pairs = options.settings;
end
if isfield(options, 'precoder')
    pairs = [pairs, {'scheme.precoder', options.precoder}];
end
fields = rmfield(options, intersect(fieldnames(options), {'precoder', 'progress'}));
fields.settings = {};
for at = 1:2:numel(pairs)
    [value, precoders] = splitlink.internal.json(pairs{at + 1}, pairs{at}, precoders);
    fields.settings{end + 1} = [pairs{at} '=' value];
end
fields.precoders = {};
for at = 1:numel(precoders)
    fields.precoders{at} = struct('name', precoders{at}.name, 'covariances', precoders{at}.inputs == 3);
end
if isfield(options, 'claims') && ~ischar(options.claims)
    fields.claims = true;
end
fields.command = command;
fields.folder = pwd();
rest = splitlink.internal.json(fields, '', {});
text = ['{' written ',' rest(2:end)];
end
