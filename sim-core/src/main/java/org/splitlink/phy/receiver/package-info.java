/** What a UE does with a frame of samples: decode the common stream, cancel it, and decode its private stream. */
@NullMarked
package org.splitlink.phy.receiver;

import org.jspecify.annotations.NullMarked;
