function child = launch()
%LAUNCH Starts "splitlink octave" with pipes to and from it. No text of the user's is on its command line.
if ispc()
    command = {'cmd', '/c', launcher('splitlink.cmd'), 'octave'};
else
    command = {'/bin/sh', launcher('splitlink'), 'octave'};
end
if exist('OCTAVE_VERSION', 'builtin')
    child = withPipes(command);
else
    child = withJava(command);
end
[word, child.folder] = splitlink.internal.receive(child);
if ~strcmp(word, 'folder')
    child.close();
    error('splitlink:failed', '%s did not start; its message stands above', command{end - 1});
end
end

function file = launcher(name)
file = getenv('SPLITLINK_LAUNCHER');
if isempty(file)
    installation = above(mfilename('fullpath'), 4);
    file = fullfile(installation, 'bin', name);
    checkout = above(installation, 4);
    if ~exist(fullfile(installation, 'lib', 'splitlink.jar'), 'file') && exist(fullfile(checkout, 'pom.xml'), 'file')
        file = fullfile(checkout, 'splitlink');
    end
end
if ~exist(file, 'file')
    error('splitlink:failed', 'there is no launcher %s; keep the folder octave in its installation', file);
end
end

function folder = above(folder, levels)
for level = 1:levels
    folder = fileparts(folder);
end
end

function child = withPipes(command)
[to, from, pid] = popen2(command{1}, command(2:end), true);
% After "fclose all" these numbers may belong to the user's files.
names = {fopen(to), fopen(from)};
ours = @() isequal({fopen(to), fopen(from)}, names);
child.send = @(line) sendByPipe(to, line);
child.line = @() fgetl(from);
child.usable = @() ours() && waitpid(pid, WNOHANG()) == 0;
child.close = @() closePipes(to, from, pid, ours());
end

function sendByPipe(to, line)
fprintf(to, '%s\n', line);
fflush(to);
end

function closePipes(to, from, pid, ours)
if ours
    % A process that Octave has started since holds the pipe too, so closing it is not enough.
    running = waitpid(pid, WNOHANG()) == 0;
    if running
        sendByPipe(to, 'quit');
    end
    fclose(to);
    fclose(from);
    if running
        waitpid(pid);
    end
end
end

function child = withJava(command)
% MATLAB's own Java only starts the process, so its version does not matter.
if ~usejava('jvm')
    error('splitlink:failed', 'splitlink needs MATLAB''s Java to start its process, so do not use -nojvm');
end
words = javaObject('java.util.ArrayList');
for word = command
    words.add(javaObject('java.lang.String', word{1}));
end
builder = javaObject('java.lang.ProcessBuilder', words);
builder.redirectErrorStream(true);
process = builder.start();
to = javaObject('java.io.PrintWriter', process.getOutputStream(), true);
from = javaObject('java.io.BufferedReader', javaObject('java.io.InputStreamReader', process.getInputStream(), 'UTF-8'));
child.send = @(line) to.println(javaObject('java.lang.String', line));
child.line = @() lineByJava(from);
child.usable = @() process.isAlive();
child.close = @() closeJava(to, process);
end

function line = lineByJava(from)
line = from.readLine();
if isnumeric(line)
    line = -1;
else
    line = char(line);
end
end

function closeJava(to, process)
to.close();
process.waitFor();
end
