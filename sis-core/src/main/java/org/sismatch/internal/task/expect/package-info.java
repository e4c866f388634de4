/** The law of a statistic of a random matching or table. */
@NullMarked
package org.sismatch.internal.task.expect;

import org.jspecify.annotations.NullMarked;
