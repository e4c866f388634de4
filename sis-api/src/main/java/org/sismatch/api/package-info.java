/**
 * The contracts between sis and its plugins.
 *
 * <table class="striped">
 * <caption>What to implement</caption>
 * <tr><th>To add<th>Implement<th>Users name it by
 * <tr><td>Graphs that parameters describe<td>{@link org.sismatch.api.GraphFamily}<td>{@code --family}
 * <tr><td>A kind of file<td>{@link org.sismatch.api.GraphFormat}<td>{@code --format}
 * <tr><td>A rule for which row a sample settles next<td>{@link org.sismatch.api.Ordering}<td>{@code --order}
 * <tr><td>The odds of that row's columns<td>{@link org.sismatch.api.Proposal}<td>{@code --proposal}
 * <tr><td>Any other unbiased estimate of the count<td>{@link org.sismatch.api.Estimator}<td>{@code --method}
 * <tr><td>A function of a matching<td>{@link org.sismatch.api.Statistic}<td>{@code --statistic}
 * <tr><td>A function of a table with fixed margins<td>{@link org.sismatch.api.TableStatistic}<td>{@code --statistic}
 * </table>
 *
 * <p>{@code sis plugins new DIR} writes a project to start from. List each of your classes in the jar's file that is
 * named after its contract, such as {@code META-INF/services/org.sismatch.api.Estimator}. Then {@code sis plugins check
 * JAR} tests them, and {@code --plugins JAR} loads them in any command.
 *
 * <p><b>A plugin is code that runs with the user's rights.</b> It can read, change and send whatever the user can. Its
 * class loader keeps libraries apart and is no sandbox, so install only jars that you trust.
 *
 * <p>An interface that plugins implement grows only by default methods, so a plugin keeps working in later releases.
 */
@NullMarked
package org.sismatch.api;

import org.jspecify.annotations.NullMarked;
