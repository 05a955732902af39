/** From a scenario file and its settings to a checked scenario. {@code Keys} is the table that drives it. */
@NullMarked
package org.splitlink.config.scenario;

import org.jspecify.annotations.NullMarked;
