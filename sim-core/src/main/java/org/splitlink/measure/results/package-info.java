/** What a run found, as immutable values. SINRs are linear and SEs are in bit/s/Hz. */
@NullMarked
package org.splitlink.measure.results;

import org.jspecify.annotations.NullMarked;
