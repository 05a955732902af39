/** Who is in the network, and who receives what: sites, users and the layout of streams. */
@NullMarked
package org.splitlink.network;

import org.jspecify.annotations.NullMarked;
