/** How a run divides into epochs and frames, and where moving users are. */
@NullMarked
package org.splitlink.network.timeline;

import org.jspecify.annotations.NullMarked;
