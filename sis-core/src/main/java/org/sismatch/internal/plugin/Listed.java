package org.sismatch.internal.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sismatch.api.Arguments;
import org.sismatch.api.Parameter;
import org.sismatch.api.Plugin;
import org.sismatch.result.PluginException;
import org.sismatch.result.PluginInfo;

/**
 * A provider under the label that selects it.
 *
 * @param label its name, or {@code jar-name/name} where another jar or a built-in method claims the name too
 */
public record Listed(String label, Provider provider) implements PluginInfo {
    /** A plugin that a test made itself. One that says nonsense of itself is a {@link PluginException}. */
    public static Listed alone(Plugin plugin) {
        try {
            Provider provider =
                    Provider.of(plugin, new Origin(Path.of(plugin.getClass().getName()), false));
            return new Listed(provider.name(), provider);
        } catch (Unusable nonsense) {
            throw new PluginException(String.valueOf(nonsense.getMessage()), nonsense);
        }
    }

    /** Labels the providers of one kind. */
    static List<Listed> of(PluginKind kind, List<Provider> providers) {
        return providers.stream()
                .map(provider -> new Listed(label(kind, provider, providers), provider))
                .toList();
    }

    @Override
    public String name() {
        return provider.name();
    }

    @Override
    public String spec() {
        return label;
    }

    @Override
    public String description() {
        return provider.description();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return provider.parameters();
    }

    @Override
    public String source() {
        return provider.origin().name();
    }

    /** The plugin with these values of its parameters. */
    public <T extends Plugin> Selection<T> select(Class<T> contract, Map<String, String> values) {
        return new Selection<>(
                contract.cast(provider.plugin()),
                Arguments.of(provider, values),
                Spec.text(label, values),
                provider.origin().name());
    }

    /** The plugin for a call that takes no arguments, even if it has a parameter that must be given. */
    public <T extends Plugin> Selection<T> withoutArguments(Class<T> contract) {
        Plugin bare =
                new Provider(provider.plugin(), provider.origin(), provider.name(), provider.description(), List.of());
        return new Selection<>(
                contract.cast(provider.plugin()),
                Arguments.of(bare, Map.of()),
                label,
                provider.origin().name());
    }

    private static String label(PluginKind kind, Provider provider, List<Provider> all) {
        List<String> taken = all.stream()
                .filter(other ->
                        other.name().equals(provider.name()) && !other.origin().equals(provider.origin()))
                .filter(rival -> Standing.of(kind, rival) != Standing.ADDED)
                .flatMap(rival -> rival.origin().qualifiers().stream())
                .toList();
        if (taken.isEmpty() && !kind.builtInNames().contains(provider.name())) {
            return provider.name();
        }
        List<String> own = provider.origin().qualifiers();
        return own.stream()
                        .filter(qualifier -> !taken.contains(qualifier))
                        .findFirst()
                        .orElse(own.get(0)) + "/" + provider.name();
    }
}
