package org.sismatch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sismatch.api.Plugin;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.internal.plugin.authoring.CheckResult;
import org.sismatch.internal.plugin.authoring.ContractCheck;
import org.sismatch.result.PluginException;

/**
 * The checks of {@code sis plugins check}, for a plugin author's own tests.
 *
 * <pre>{@code
 * @Test
 * void keepsTheContract() {
 *     PluginContract.verify(new MyOrdering());
 * }
 * }</pre>
 */
public final class PluginContract {
    private PluginContract() {}

    /**
     * Runs a provider through its contract on small inputs. The checks are seeded, so a provider that keeps the
     * contract gets the same verdict every time. All are exact but one: an estimator's mean is rejected if it stays six
     * standard errors from the permanent after about 500,000 estimates, or fewer of a costly kind.
     *
     * @param plugin a provider of any of the contracts
     * @param samples for a format, small files that it should read
     * @throws AssertionError if it breaks the contract, with the smallest input that shows it, or declines every input
     */
    public static void verify(Plugin plugin, Path... samples) {
        List<PluginKind> kinds = Arrays.stream(PluginKind.values())
                .filter(kind -> kind.contract().isInstance(plugin))
                .toList();
        if (kinds.isEmpty()) {
            throw new AssertionError(plugin.getClass().getName() + " implements none of the contracts");
        }
        try (Catalog catalog = Catalog.load(PluginContract.class.getClassLoader(), List.of())) {
            for (PluginKind kind : kinds) {
                CheckResult result = new ContractCheck(catalog, List.of(samples)).of(kind, Listed.alone(plugin));
                if (!result.passed()) {
                    throw new AssertionError(
                            "the " + kind.singular() + " '" + result.name() + "' does not pass: " + result.message());
                }
            }
        } catch (PluginException nonsense) {
            throw new AssertionError(nonsense.getMessage(), nonsense);
        }
    }
}
