/** Successive interference cancellation: removing decoded streams from the samples of a user. */
@NullMarked
package org.splitlink.phy.sic;

import org.jspecify.annotations.NullMarked;
