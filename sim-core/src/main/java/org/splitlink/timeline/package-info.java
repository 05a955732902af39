/** How a run divides into epochs and frames, and where moving users are. */
@NullMarked
package org.splitlink.timeline;

import org.jspecify.annotations.NullMarked;
