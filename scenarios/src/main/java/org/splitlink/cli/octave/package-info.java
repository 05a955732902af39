/** The engine's side of the functions for Octave and MATLAB. It uses the Java API, and has no physics of its own. */
@NullMarked
package org.splitlink.cli.octave;

import org.jspecify.annotations.NullMarked;
