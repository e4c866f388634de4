/** Writes files so that a failure or a kill loses nothing, and says why one could not be written. */
@NullMarked
package org.sismatch.internal.file;

import org.jspecify.annotations.NullMarked;
