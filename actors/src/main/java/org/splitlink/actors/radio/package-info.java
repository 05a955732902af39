/** The actors of the link, and the messages between them. Each is given only what its real counterpart could know. */
@NullMarked
package org.splitlink.actors.radio;

import org.jspecify.annotations.NullMarked;
