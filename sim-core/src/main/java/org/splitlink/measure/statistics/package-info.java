/** Measuring streams from their samples, and testing figures against the measurements. */
@NullMarked
package org.splitlink.measure.statistics;

import org.jspecify.annotations.NullMarked;
