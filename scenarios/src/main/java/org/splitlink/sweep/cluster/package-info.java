/** Sweeps over Akka Cluster: a coordinator hands out jobs, and workers come and go. */
@NullMarked
package org.splitlink.sweep.cluster;

import org.jspecify.annotations.NullMarked;
