/** Runs a plugin's {@link org.sismatch.api.Estimator} as one of the methods. */
@NullMarked
package org.sismatch.internal.method.plugin;

import org.jspecify.annotations.NullMarked;
