function child = engine(action, child)
%ENGINE Keeps one idle Java process between calls. A call from inside a user's function gets one of its own.
persistent idle
mlock();
switch action
    case 'take'
        [child, idle] = deal(idle, []);
        if ~isempty(child) && ~child.usable()
            child.close();
            child = [];
        end
        if isempty(child)
            child = splitlink.internal.launch();
        end
    case 'release'
        if isempty(idle) && settles(child)
            idle = child;
        else
            child.close();
        end
    case 'stop'
        if ~isempty(idle)
            idle.close();
            idle = [];
        end
end
end

function settled = settles(child)
% Cancels whatever is under way. An engine that cannot stop soon ends itself.
word = 'ended';
if child.usable()
    child.send('cancel');
    word = '';
end
while ~any(strcmp(word, {'idle', 'ended'}))
    word = splitlink.internal.receive(child);
end
settled = strcmp(word, 'idle');
end
