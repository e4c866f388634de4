/** The ranges that the settings and the command line share. */
@NullMarked
package org.sismatch.internal.limit;

import org.jspecify.annotations.NullMarked;
