function [word, rest] = receive(child)
%RECEIVE The engine's next message, or 'ended'. Lines from the launcher or from Java itself are passed on.
mark = 'splitlink> ';
while true
    line = child.line();
    if ~ischar(line)
        [word, rest] = deal('ended', 'the splitlink process has ended; any message of its own stands above');
        return
    end
    at = strfind(line, mark);
    if ~isempty(at)
        [word, rest] = strtok(line(at(1) + numel(mark):end), ' ');
        rest = rest(2:end);
        return
    elseif ~all(isspace(line))
        fprintf(2, '%s\n', line);
    end
end
end
