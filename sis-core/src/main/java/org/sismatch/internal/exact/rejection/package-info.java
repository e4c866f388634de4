/** Exact draws by rejection under proven bounds on the permanent. */
@NullMarked
package org.sismatch.internal.exact.rejection;

import org.jspecify.annotations.NullMarked;
