package org.sismatch.internal.plugin.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.PluginFiles;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.internal.plugin.Provider;

/** Finds the providers that their author forgot to list in a services file, and which would go unchecked in silence. */
public final class Unregistered {
    private Unregistered() {}

    /** A sentence for each such class in the package of a registered provider. Loads classes, but initialises none. */
    public static List<String> in(Catalog catalog, Path location) {
        List<Class<?>> registered = Arrays.stream(PluginKind.values())
                .flatMap(kind -> catalog.entries(kind).stream())
                .map(Listed::provider)
                .filter(provider ->
                        catalog.locations().contains(provider.origin().location()))
                .map(Provider::plugin)
                .<Class<?>>map(Object::getClass)
                .toList();
        List<String> remarks = new ArrayList<>();
        // A provider that is registered but broken is reported already.
        for (Path jar : catalog.problems().isEmpty() ? PluginFiles.jarsOf(location) : List.<Path>of()) {
            for (String name : classNames(jar)) {
                registered.stream()
                        .filter(neighbour -> name.startsWith(neighbour.getPackageName() + "."))
                        .findFirst()
                        .flatMap(neighbour -> concrete(name, neighbour.getClassLoader()))
                        .ifPresent(type -> Arrays.stream(PluginKind.values())
                                .filter(kind -> kind.contract().isAssignableFrom(type)
                                        && catalog.entries(kind).stream()
                                                .noneMatch(listed -> type.isInstance(
                                                        listed.provider().plugin())))
                                .forEach(kind -> remarks.add(name
                                        + " is not registered, so sis does not see it; add it to META-INF/services/"
                                        + kind.contract().getName())));
            }
        }
        return remarks;
    }

    private static List<String> classNames(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Optional<Class<?>> concrete(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers())
                    ? Optional.of(type)
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError unusable) {
            return Optional.empty();
        }
    }
}
