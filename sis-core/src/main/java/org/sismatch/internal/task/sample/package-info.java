/** Random matchings and tables: exact draws, resampled ones, and those of Markov chains. */
@NullMarked
package org.sismatch.internal.task.sample;

import org.jspecify.annotations.NullMarked;
