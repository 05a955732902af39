/** The choice of a modulation and a code rate for each stream. */
@NullMarked
package org.splitlink.mac.adaptation;

import org.jspecify.annotations.NullMarked;
