/** Randomness that is addressed by seed, purpose, user and block, so that no result depends on the order of work. */
@NullMarked
package org.splitlink.math.random;

import org.jspecify.annotations.NullMarked;
