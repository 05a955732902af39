/** The choice of a modulation and a code rate for each stream. */
@NullMarked
package org.splitlink.adaptation;

import org.jspecify.annotations.NullMarked;
