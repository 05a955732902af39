/** The users' channels: their statistics, and samples of them. Gains are divided by the noise power. */
@NullMarked
package org.splitlink.channel;

import org.jspecify.annotations.NullMarked;
