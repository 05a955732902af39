/** Study files: a scenario, the settings to vary and the number of random drops. */
@NullMarked
package org.splitlink.config.study;

import org.jspecify.annotations.NullMarked;
