/** Single-precision samples of many coherence blocks at once, and the kernels that work on them. */
@NullMarked
package org.splitlink.math.signal;

import org.jspecify.annotations.NullMarked;
