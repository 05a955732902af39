/** The link layer: transport blocks, their users' parts, acknowledgements, HARQ and rate adaptation. */
@NullMarked
package org.splitlink.link;

import org.jspecify.annotations.NullMarked;
