/** Text as people really save it. Every scenario, study and table is read through this package. */
@NullMarked
package org.splitlink.formats.text;

import org.jspecify.annotations.NullMarked;
