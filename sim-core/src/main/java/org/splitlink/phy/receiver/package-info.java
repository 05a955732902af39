/** What a UE does with a frame of samples: decode its streams in turn, and cancel each before the next. */
@NullMarked
package org.splitlink.phy.receiver;

import org.jspecify.annotations.NullMarked;
