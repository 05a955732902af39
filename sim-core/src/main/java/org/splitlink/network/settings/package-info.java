/** A scenario as checked, immutable values: what is simulated, with nothing left to read or draw. */
@NullMarked
package org.splitlink.network.settings;

import org.jspecify.annotations.NullMarked;
