/** From payloads to QAM symbols, and from samples back to log-likelihood ratios. */
@NullMarked
package org.splitlink.phy.modulation;

import org.jspecify.annotations.NullMarked;
