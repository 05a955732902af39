/** Testing the built-in bounds, or a user's own figures, against a simulation. */
@NullMarked
package org.splitlink.validate;

import org.jspecify.annotations.NullMarked;
