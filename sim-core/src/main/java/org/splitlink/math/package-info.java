/** Sharing a computation among threads. */
@NullMarked
package org.splitlink.math;

import org.jspecify.annotations.NullMarked;
