/** Importance sampling that keeps two edges of each vertex and contracts it exactly. */
@NullMarked
package org.sismatch.internal.method.contraction;

import org.jspecify.annotations.NullMarked;
