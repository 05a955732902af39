/** The messages of a trace, as records. */
@NullMarked
package org.splitlink.traces;

import org.jspecify.annotations.NullMarked;
