/** Puts a setup's estimator, precoders, allocation and canceller together into one design with its bounds. */
@NullMarked
package org.splitlink.design;

import org.jspecify.annotations.NullMarked;
