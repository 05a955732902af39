function text = described(value)
%DESCRIBED A value's size and class for a message, as in "a 3x2 double".
dimensions = sprintf('%dx', size(value));
text = ['a ' dimensions(1:end - 1) ' ' class(value)];
end
