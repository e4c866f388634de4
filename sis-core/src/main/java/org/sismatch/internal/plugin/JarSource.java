package org.sismatch.internal.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.slf4j.LoggerFactory;

/** One jar, or one subfolder with a jar and its libraries, behind a class loader of its own. */
final class JarSource implements PluginSource, AutoCloseable {
    private final Origin origin;
    private final List<JarFile> jars = new ArrayList<>();
    private final List<Registration> registrations = new ArrayList<>();
    private final PluginClassLoader loader;

    /** Opens the jars and reads their services files, but runs none of their code. */
    JarSource(Path location, ClassLoader host, Consumer<JarProblem> problems) {
        origin = new Origin(location, false);
        List<String> faults = new ArrayList<>();
        List<URL> urls = new ArrayList<>();
        for (Path file : PluginFiles.jarsOf(location)) {
            String subject = file.equals(location) ? "" : location.relativize(file) + ": ";
            try {
                JarFile jar = new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
                jars.add(jar);
                urls.add(file.toUri().toURL());
                readServices(jar, faults);
            } catch (ZipException damaged) {
                faults.add(subject + "cut off, or not a zip file; copy or build it again");
            } catch (IOException | RuntimeException unreadable) {
                faults.add(subject + "cannot be read (" + unreadable + "); check the file and its permissions");
            }
        }
        if (faults.isEmpty() && registrations.isEmpty()) {
            faults.add("has no providers. A plugin lists its classes in " + Registration.FOLDER + Unusable.API_PACKAGE
                    + "Ordering or the like; a library belongs in one subfolder with the plugin that needs it");
        }
        faults.forEach(fault -> problems.accept(new JarProblem(origin.name(), fault)));
        loader = new PluginClassLoader(origin.name(), urls.toArray(URL[]::new), host);
    }

    private void readServices(JarFile jar, List<String> faults) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.getName().startsWith(Registration.FOLDER + Unusable.API_PACKAGE)) {
                continue;
            }
            String contract = entry.getName().substring(Registration.FOLDER.length());
            Optional<PluginKind> kind = Arrays.stream(PluginKind.values())
                    .filter(known -> known.contract().getName().equals(contract))
                    .findFirst();
            if (kind.isPresent()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    registrations.addAll(Registration.parse(kind.get(), origin.location(), in));
                }
            } else {
                faults.add(
                        entry.getName() + " names none of the contracts GraphFamily, GraphFormat, Ordering,"
                                + " Proposal, Estimator, Statistic and TableStatistic; rename the file, or upgrade sis if it is from a newer sis-api");
            }
        }
    }

    Path location() {
        return origin.location();
    }

    boolean registersAny() {
        return !registrations.isEmpty();
    }

    @Override
    public List<Provider> load(PluginKind kind, Consumer<JarProblem> problems) {
        List<Provider> providers = new ArrayList<>();
        Set<String> classes = new HashSet<>();
        for (Registration line : registrations) {
            if (line.kind() == kind && classes.add(line.className())) {
                try {
                    new Linkage(jars, loader).verify(line.className());
                    providers.add(line.load(loader, origin));
                } catch (RuntimeException | LinkageError thrown) {
                    problems.accept(Unusable.because("loading " + line.className(), thrown)
                            .of(origin));
                }
            }
        }
        return providers;
    }

    @Override
    public void close() {
        List<Closeable> open = new ArrayList<>(jars);
        open.add(loader);
        for (Closeable file : open) {
            try {
                file.close();
            } catch (IOException failure) {
                LoggerFactory.getLogger(JarSource.class).debug("cannot close {}", origin.name(), failure);
            }
        }
    }
}
