/** The viewer: a window of a trace as one HTML page. */
@NullMarked
package org.splitlink.traces.view;

import org.jspecify.annotations.NullMarked;
