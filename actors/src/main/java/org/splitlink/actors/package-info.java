/** The protocol of a run: who sends what to whom, and when. Simulation is the way in. */
@NullMarked
package org.splitlink.actors;

import org.jspecify.annotations.NullMarked;
