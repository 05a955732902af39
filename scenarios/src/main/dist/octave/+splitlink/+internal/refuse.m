function refuse(template, varargin)
%REFUSE Raises the error for bad input. Users' text goes into the arguments, never into the template.
error('splitlink:invalidInput', '%s', sprintf(template, varargin{:}));
end
