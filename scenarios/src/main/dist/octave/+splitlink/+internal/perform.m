function [result, summary] = perform(command, source, pairs, further)
%PERFORM Has the engine do one command, and answers its calls. OctaveBridge.java describes the exchange.
%   Nothing is caught here, so an error in a user's function reaches the caller with its own stack.
options = splitlink.internal.parse(command, pairs, further);
[request, precoders] = splitlink.internal.request(command, source, options);
child = splitlink.internal.engine('take');
cleanup = onCleanup(@() splitlink.internal.engine('release', child));
file = @(name) [child.folder filesep name];

write(file('request.json'), unicode2native(request, 'UTF-8'), 'uint8');
child.send('start');
while true
    [word, rest] = splitlink.internal.receive(child);
    switch word
        case 'tick'
            counts = sscanf(rest, '%f');
            if isfield(options, 'progress') && counts(2) > 0
                options.progress(counts(1), counts(2));
            end
        case 'warning'
            warning('splitlink:warning', '%s', rest);
        case 'context'
            context = load(file('context.mat'));
        case 'precoder'
            numbers = sscanf(rest, '%f')';
            estimates = read(file('estimates.bin'), numbers(2:4));
            directions = splitlink.internal.precode(precoders{numbers(1)}, estimates, context);
            write(file('directions.bin'), [real(directions(:)), imag(directions(:))].', 'double');
            child.send('answer');
        case 'formula'
            drop = loadDrop(file('drop.mat'));
            claims = splitlink.internal.claims(options.claims(drop), drop);
            write(file('claims.json'), unicode2native(claims, 'UTF-8'), 'uint8');
            child.send('answer');
        case 'exported'
            result = loadDrop(file('drop.mat'));
            return
        case 'done'
            saved = load(file('result.mat'));
            result = saved.result;
            summary = saved.summary;
            return
        case 'refused'
            splitlink.internal.refuse('%s', rest);
        otherwise
            error('splitlink:failed', '%s', rest);
    end
end
end

function drop = loadDrop(file)
drop = load(file);
drop.covariances = drop.R / drop.noise_mw;
end

function array = read(file, dimensions)
handle = fopen(file, 'r');
parts = fread(handle, [2, prod(dimensions)], 'double');
fclose(handle);
array = reshape(complex(parts(1, :), parts(2, :)), dimensions);
end

function write(file, values, precision)
handle = fopen(file, 'w');
if handle < 0 || fwrite(handle, values, precision) + fclose(handle) ~= numel(values)
    error('splitlink:failed', '%s: cannot be written', file);
end
end
