/** The hardening bounds: SINRs and spectral efficiencies from moments and powers. */
@NullMarked
package org.splitlink.bounds;

import org.jspecify.annotations.NullMarked;
