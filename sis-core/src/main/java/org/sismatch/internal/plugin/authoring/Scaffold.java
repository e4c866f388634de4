package org.sismatch.internal.plugin.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.api.Estimator;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.Plugin;
import org.sismatch.internal.input.FileFailure;
import org.sismatch.internal.plugin.PluginFiles;

/** A Maven project with a family, an ordering, an estimator and their tests. It gets copies of sis's jars, which no repository has. */
public final class Scaffold {
    private static final String SOURCES = "src/main/java/org/example/";
    private static final String TESTS = "src/test/java/org/example/";
    private static final String SERVICES = "src/main/resources/META-INF/services/";
    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            SOURCES + "RingFamily.java",
            SOURCES + "BottomUpOrdering.java",
            SOURCES + "RasmussenEstimator.java",
            TESTS + "RingFamilyTest.java",
            TESTS + "BottomUpOrderingTest.java",
            TESTS + "RasmussenEstimatorTest.java",
            SERVICES + Estimator.class.getName(),
            SERVICES + GraphFamily.class.getName(),
            SERVICES + Ordering.class.getName());

    private final Path api;
    private final Path core;

    Scaffold(Path api, Path core) {
        this.api = api;
        this.core = core;
    }

    /** The scaffold that builds against the jars which are running now. */
    public static Scaffold ofThisInstallation() {
        return new Scaffold(locationOf(Plugin.class), locationOf(Scaffold.class));
    }

    /** Writes the project into a folder that is new or empty, and returns the jar that it will build. */
    public Path write(Path folder) {
        try {
            requireVacant(folder);
            List<Path> libraries = libraries();
            String name = projectName(folder);
            // Hidden, so that sis does not take its own jars for plugins if the project lies in a plugin folder.
            Path lib = Files.createDirectories(folder.resolve(".sis"));
            for (Path library : libraries) {
                Files.copy(library, lib.resolve(library.getFileName()));
            }
            copySources(lib);
            for (String file : FILES) {
                Path target = folder.resolve(file);
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Files.writeString(target, fill(template(target), name, libraries));
            }
            return folder.resolve("target").resolve(name + ".jar");
        } catch (IOException failure) {
            throw new InputException(
                    "cannot write the project into " + folder + ": " + FileFailure.reason(failure), failure);
        }
    }

    private static void requireVacant(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new InputException(folder + " is not empty; name a new or an empty folder");
                }
            }
        } else if (Files.exists(folder)) {
            throw new InputException(folder + " is a file; name a new or an empty folder");
        }
    }

    private List<Path> libraries() throws IOException {
        Path lib = core.getParent();
        if (lib == null || !lib.equals(api.getParent()) || !Files.isRegularFile(core)) {
            throw new InputException("a new project needs sis's own jars; run this through ./sis or bin/sis");
        }
        return PluginFiles.jarsOf(lib).stream()
                .filter(jar -> lib.equals(jar.getParent()))
                .toList();
    }

    /** Beside its jar, an IDE finds the API's Javadoc. An installation keeps it apart, where javac does not compile it. */
    private void copySources(Path lib) throws IOException {
        String name = String.valueOf(api.getFileName()).replaceFirst("\\.jar$", "-sources.jar");
        Path sources = api.resolveSibling("sources").resolve(name);
        if (Files.exists(sources)) {
            Files.copy(sources, lib.resolve(name));
        }
    }

    /** The folder's name, as far as Maven and a plugin's qualifier allow. */
    private static String projectName(Path folder) {
        Path last = folder.toAbsolutePath().normalize().getFileName();
        String name = String.valueOf(last)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "plugin" : name;
    }

    private String fill(String template, String name, List<Path> libraries) {
        String others = libraries.stream()
                .filter(jar -> !jar.equals(api) && !jar.equals(core))
                .map(jar -> "<element>${sis.lib}/" + jar.getFileName() + "</element>")
                .collect(Collectors.joining("\n" + " ".repeat(12)));
        return template.replace("@NAME@", name)
                .replace(
                        "@VERSION@",
                        Objects.requireNonNullElse(Plugin.class.getPackage().getImplementationVersion(), "0"))
                .replace("@API@", String.valueOf(api.getFileName()))
                .replace("@CORE@", String.valueOf(core.getFileName()))
                .replace("@LIBRARIES@", others);
    }

    private static String template(Path target) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(Scaffold.class.getResourceAsStream(target.getFileName() + ".template"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
