/** The link layer: transport blocks, their users' parts, acknowledgements, HARQ and rate adaptation. */
@NullMarked
package org.splitlink.mac;

import org.jspecify.annotations.NullMarked;
