package org.sismatch.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.api.InputException;
import org.sismatch.api.Plugin;
import org.slf4j.LoggerFactory;

/** All plugins that were found, by kind and name. A kind is loaded when it is first asked for. Thread-safe. */
public final class Catalog implements AutoCloseable {
    private final PluginSource classPath;
    private final List<JarSource> jars = new ArrayList<>();
    private final Map<PluginKind, List<Listed>> loaded = new EnumMap<>(PluginKind.class);
    private final Set<JarProblem> problems = new LinkedHashSet<>();

    private Catalog(ClassLoader host, List<Path> locations) {
        classPath = new ClassPathSource(host);
        Set<Path> seen = new HashSet<>();
        for (Path location : locations) {
            Path absolute = location.toAbsolutePath().normalize();
            if (seen.add(PluginFiles.identity(absolute))) {
                jars.add(new JarSource(absolute, host, this::report));
            }
        }
    }

    /** Finds the plugins on the host's class path and in some folders. A missing folder is refused. */
    public static Catalog load(ClassLoader host, List<Path> folders) {
        return of(host, PluginFiles.in(folders));
    }

    /** Finds the plugins on the host's class path and in some jars or subfolders, as {@link #locations} gives them. */
    public static Catalog of(ClassLoader host, List<Path> locations) {
        return new Catalog(host, locations);
    }

    /** The jars and subfolders that register providers, each of which has a class loader of its own. */
    public List<Path> locations() {
        return jars.stream()
                .filter(JarSource::registersAny)
                .map(JarSource::location)
                .toList();
    }

    /** Resolves {@code [jar-name/]name[:key=value,key=value]}. A name that two jars claim is refused, unless one claim is that of an {@linkplain Standing#ADDED added} plugin. */
    public <T extends Plugin> Selection<T> select(Class<T> kind, String spec) {
        return resolve(kind, Spec.parse(spec));
    }

    /** Resolves a name that sis itself chose, to the bundled plugin whatever other jars claim. */
    public <T extends Plugin> Selection<T> bundled(Class<T> kind, String spec) {
        Spec parsed = Spec.parse(spec);
        return resolve(kind, new Spec(Origin.BUNDLED, parsed.name(), parsed.values()));
    }

    /** Every plugin of a kind that needs no argument, the bundled ones first. */
    public <T extends Plugin> List<Selection<T>> all(Class<T> kind) {
        return entries(PluginKind.of(kind)).stream()
                .filter(entry -> !entry.provider().needsArguments())
                .map(entry -> entry.select(kind, Map.of()))
                .toList();
    }

    /** Every usable provider of a kind, the bundled ones first. */
    public synchronized List<Listed> entries(PluginKind kind) {
        return loaded.computeIfAbsent(kind, this::discover);
    }

    /** The standing of a plugin that this catalog selected. */
    @SuppressWarnings("ReferenceEquality") // A plugin's own equals is not to be trusted.
    public <T extends Plugin> Standing standing(Class<T> contract, Selection<T> selection) {
        PluginKind kind = PluginKind.of(contract);
        for (Listed entry : entries(kind)) {
            if (entry.provider().plugin() == selection.plugin()) {
                return Standing.of(kind, entry.provider());
            }
        }
        return Standing.THIRD_PARTY;
    }

    public <T extends Plugin> boolean isBundled(Class<T> contract, Selection<T> selection) {
        return standing(contract, selection) != Standing.THIRD_PARTY;
    }

    /** What is wrong with the jars, and with the providers of the kinds loaded so far. */
    public synchronized List<JarProblem> problems() {
        return List.copyOf(problems);
    }

    @Override
    public void close() {
        jars.forEach(JarSource::close);
    }

    private List<Listed> discover(PluginKind kind) {
        List<Provider> found = new ArrayList<>(classPath.load(kind, this::report));
        jars.forEach(jar -> found.addAll(jar.load(kind, this::report)));
        found.sort(Comparator.comparing(provider -> !provider.origin().bundled()));
        List<Provider> distinct = new ArrayList<>();
        for (Provider provider : found) {
            List<String> claimants = found.stream()
                    .filter(other -> other.name().equals(provider.name())
                            && other.origin().equals(provider.origin()))
                    .map(other -> other.plugin().getClass().getName())
                    .toList();
            if (claimants.size() == 1) {
                distinct.add(provider);
            } else {
                report(new JarProblem(
                        provider.origin().name(),
                        String.join(" and ", claimants) + " both call themselves '" + provider.name() + "'"
                                + Unusable.TELL_AUTHOR));
            }
        }
        return Listed.of(kind, distinct);
    }

    private void report(JarProblem problem) {
        if (problems.add(problem)) {
            LoggerFactory.getLogger(Catalog.class).warn("{}", problem);
        }
    }

    private <T extends Plugin> Selection<T> resolve(Class<T> contract, Spec spec) {
        PluginKind kind = PluginKind.of(contract);
        List<Listed> named = named(kind, spec.name());
        if (named.isEmpty()) {
            throw unknown(kind, spec.name());
        }
        List<Listed> fitting = named.stream()
                .filter(entry ->
                        spec.jar().isEmpty() || entry.provider().origin().isCalled(spec.jar()))
                .toList();
        if (fitting.isEmpty()) {
            throw new InputException("no jar called '" + spec.jar() + "' has the " + kind.singular() + " '"
                    + spec.name() + "'; write " + choices(named) + brokenJars());
        }
        if (fitting.size() > 1) {
            fitting = fitting.stream()
                    .filter(entry -> Standing.of(kind, entry.provider()) != Standing.ADDED)
                    .toList();
        }
        if (fitting.size() > 1) {
            throw new InputException("more than one jar claims the " + kind.singular() + " '" + spec.name()
                    + "'; write " + choices(fitting));
        }
        return fitting.get(0).select(contract, spec.values());
    }

    private List<Listed> named(PluginKind kind, String name) {
        return entries(kind).stream()
                .filter(entry -> entry.provider().name().equals(name))
                .toList();
    }

    private InputException unknown(PluginKind kind, String name) {
        List<String> known = Stream.concat(
                        kind.builtInNames().stream(),
                        entries(kind).stream().map(entry -> entry.provider().name()))
                .distinct()
                .toList();
        StringBuilder message = new StringBuilder(
                kind == PluginKind.ESTIMATOR
                        ? Spelling.unknown("method", "methods", name, known)
                        : Spelling.unknown(kind.singular(), kind.plural(), name, known));
        for (PluginKind other : PluginKind.values()) {
            if (!named(other, name).isEmpty()) {
                message.append(". '" + name + "' is one of the " + other.plural() + use(other));
            }
        }
        return new InputException(message + brokenJars());
    }

    /** Both kinds of statistic are named by --statistic, so their names alone do not tell which one applies. */
    private static String use(PluginKind kind) {
        return switch (kind) {
            case STATISTIC -> ", which are for matchings";
            case TABLE_STATISTIC -> ", which need --margins, --degrees or --partners";
            default -> "";
        };
    }

    private String brokenJars() {
        return problems().stream()
                .map(problem -> "\nIt may be in a jar that has a problem: " + problem)
                .collect(Collectors.joining());
    }

    private static String choices(List<Listed> entries) {
        return entries.stream()
                .map(entry ->
                        entry.label() + " (from " + entry.provider().origin().name() + ")")
                .collect(Collectors.joining(" or "));
    }
}
