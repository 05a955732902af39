/** The hardening bounds: SINRs and spectral efficiencies from moments and powers. */
@NullMarked
package org.splitlink.design.bounds;

import org.jspecify.annotations.NullMarked;
