/** Summaries, comparisons and exports of traces. */
@NullMarked
package org.splitlink.traces.inspect;

import org.jspecify.annotations.NullMarked;
