/**
 * The contracts between sis and its plugins: {@link org.sismatch.api.GraphFamily}, {@link
 * org.sismatch.api.GraphFormat}, {@link org.sismatch.api.Ordering}, {@link org.sismatch.api.Proposal}, {@link
 * org.sismatch.api.Estimator}, {@link org.sismatch.api.Statistic} and {@link org.sismatch.api.TableStatistic}.
 *
 * <p><b>A plugin is code that runs with the user's rights.</b> It can read, change and send whatever the user can. Its
 * class loader keeps libraries apart and is no sandbox, so install only jars that you trust.
 *
 * <p>An interface that plugins implement grows only by default methods, so a plugin keeps working in later releases.
 */
@NullMarked
package org.sismatch.api;

import org.jspecify.annotations.NullMarked;
