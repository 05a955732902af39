/** The precoders of the private streams and the common stream, their normalisation, and their moments. */
@NullMarked
package org.splitlink.design.precoding;

import org.jspecify.annotations.NullMarked;
