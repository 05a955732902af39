function text = claims(answer, drop)
%CLAIMS A formula's answer, in any of its three forms, as a JSON list of [user, stream, sinr].
users = drop.users(:);
if isstruct(answer) && isscalar(answer)
    table = cell(0, 3);
    for field = fieldnames(answer)'
        sinrs = answer.(field{1});
        if ~isnumeric(sinrs) || ~isvector(sinrs) || numel(sinrs) ~= numel(users)
            splitlink.internal.refuse('the formula''s field %s is %s, but must have %d numbers, one for each user', ...
                field{1}, splitlink.internal.described(sinrs), numel(users));
        end
        table = [table; users, repmat(field, numel(users), 1), num2cell(sinrs(:))]; %#ok<AGROW>
    end
elseif isnumeric(answer) && isequal(size(answer), size(drop.sinr))
    decoded = find(drop.decoding_order(:) > 0);
    [user, stream] = ind2sub(size(answer), decoded);
    streams = drop.streams(:);
    sinrs = answer(:);
    table = [users(user), streams(stream), num2cell(sinrs(decoded))];
elseif iscell(answer) && ismatrix(answer) && size(answer, 2) == 3 && iscellstr(answer(:, 1:2))
    table = answer;
else
    splitlink.internal.refuse(['the formula gave %s, but must give a struct with the field private or common, ' ...
        'a %dx%d matrix of users x streams, or rows {user, stream, sinr}'], ...
        splitlink.internal.described(answer), size(drop.sinr, 1), size(drop.sinr, 2));
end

parts = cell(1, size(table, 1));
for row = 1:size(table, 1)
    claim = sprintf('the claim for ("%s", "%s")', table{row, 1:2});
    sinr = table{row, 3};
    if ~isnumeric(sinr) || ~isscalar(sinr)
        splitlink.internal.refuse('%s is %s, but must be one number', claim, splitlink.internal.described(sinr));
    end
    parts{row} = sprintf('[%s,%s,%s]', splitlink.internal.json(table{row, 1}, '', {}), ...
        splitlink.internal.json(table{row, 2}, '', {}), splitlink.internal.json(withoutZeroImaginary(sinr), claim, {}));
end
text = ['[' strjoin(parts, ',') ']'];
end

function value = withoutZeroImaginary(value)
% A trace of Hermitian products is real but for rounding.
if isfloat(value) && abs(imag(value)) <= 1e-9 * abs(real(value))
    value = real(value);
end
end
