/** The messages of a trace, as records. */
@NullMarked
package org.splitlink.traces.format;

import org.jspecify.annotations.NullMarked;
