/** What the tasks share: the sample space under any conditions, and the sampling of whole matchings. */
@NullMarked
package org.sismatch.internal.task;

import org.jspecify.annotations.NullMarked;
