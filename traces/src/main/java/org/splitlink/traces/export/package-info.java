/** Writes the messages of a trace as CSV rows and as trace events. */
@NullMarked
package org.splitlink.traces.export;

import org.jspecify.annotations.NullMarked;
