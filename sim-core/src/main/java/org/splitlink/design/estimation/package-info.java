/** Channel estimates ĥ_k = A_k·y from pilot observations, and their closed-form moments. */
@NullMarked
package org.splitlink.design.estimation;

import org.jspecify.annotations.NullMarked;
