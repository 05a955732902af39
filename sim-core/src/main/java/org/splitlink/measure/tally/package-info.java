/** Measuring frames against what was really sent, and adding them up to a run's result. */
@NullMarked
package org.splitlink.measure.tally;

import org.jspecify.annotations.NullMarked;
