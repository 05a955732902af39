/** Drives the radio's actors through simulated time, and measures and traces them. Simulation is the way in. */
@NullMarked
package org.splitlink.actors.engine;

import org.jspecify.annotations.NullMarked;
