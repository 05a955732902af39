/** Summaries, comparisons and exports of traces. */
@NullMarked
package org.splitlink.traces.query;

import org.jspecify.annotations.NullMarked;
