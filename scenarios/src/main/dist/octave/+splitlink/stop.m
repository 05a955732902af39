function stop()
%STOP Ends the Java process that waits between calls, and frees its memory. The next call starts another.
splitlink.internal.engine('stop');
end
