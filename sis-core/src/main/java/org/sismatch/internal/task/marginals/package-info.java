/** The probability of each edge or cell. */
@NullMarked
package org.sismatch.internal.task.marginals;

import org.jspecify.annotations.NullMarked;
