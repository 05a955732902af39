/** How the downlink power is shared between the private streams and the common stream. */
@NullMarked
package org.splitlink.power;

import org.jspecify.annotations.NullMarked;
