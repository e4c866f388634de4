package org.sismatch.internal.plugin.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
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

    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("1990-01-01T00:00:00Z"));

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
                // By content, so that the copy can be written even if the installation cannot.
                Files.write(lib.resolve(library.getFileName()), Files.readAllBytes(library));
            }
            for (Path jar : List.of(api, core)) {
                document(jar, lib.resolve(jar.getFileName()));
            }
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

    /**
     * Puts what the installation has of a jar's sources and Javadoc where editors look. IntelliJ looks beside the jar, under
     * Maven's classifiers. Eclipse and VS Code look inside a jar that is in no repository.
     */
    private static void document(Path installed, Path copy) throws IOException {
        Path folder = installed.resolveSibling("sources");
        String stem = String.valueOf(installed.getFileName()).replaceFirst("\\.jar$", "");
        if (Files.exists(folder.resolve("javadoc.jar"))) {
            Files.copy(folder.resolve("javadoc.jar"), copy.resolveSibling(stem + "-javadoc.jar"));
        }
        Path sources = folder.resolve(stem + "-sources.jar");
        if (Files.exists(sources)) {
            embed(Files.copy(sources, copy.resolveSibling(stem + "-sources.jar")), copy);
        }
    }

    private static void embed(Path sources, Path jar) throws IOException {
        try (FileSystem from = FileSystems.newFileSystem(sources);
                FileSystem into = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(from.getPath("/"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                // Older than its class, or javac would compile it into the plugin.
                Files.setLastModifiedTime(Files.copy(file, into.getPath(file.toString())), LONG_AGO);
            }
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
