/** The precoders and powers that maximise a block's weighted sum rate. */
@NullMarked
package org.splitlink.design.wmmse;

import org.jspecify.annotations.NullMarked;
