/**
 * The Java API: build a {@link org.splitlink.api.Scenario}, and give it to a {@link org.splitlink.api.Simulator}. This
 * is the only package that stays compatible. SINRs are linear and spectral efficiencies (SE) are in bit/s/Hz.
 */
@NullMarked
package org.splitlink.api;

import org.jspecify.annotations.NullMarked;
