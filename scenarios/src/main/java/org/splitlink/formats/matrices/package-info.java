/** Covariance matrices from MATLAB and NumPy files. Every size that a file declares is checked before it is allocated. */
@NullMarked
package org.splitlink.formats.matrices;

import org.jspecify.annotations.NullMarked;
