/** How the downlink power is shared between the private streams and the common stream. */
@NullMarked
package org.splitlink.design.power;

import org.jspecify.annotations.NullMarked;
