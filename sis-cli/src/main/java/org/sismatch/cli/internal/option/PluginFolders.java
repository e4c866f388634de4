package org.sismatch.cli.internal.option;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import picocli.CommandLine.Option;

/** Where plugins are looked for: {@code --plugins}, {@code SIS_PLUGINS}, and the installation's own folder. */
public final class PluginFolders {
    private static final String VARIABLE = "SIS_PLUGINS";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of plugin jars, or one jar; repeatable. Also read: SIS_PLUGINS, and plugins/ in the"
                    + " installation.")
    private List<String> typed = new ArrayList<>();

    public List<Path> folders() {
        return folders(typed, System.getenv(VARIABLE), System.getProperty("sis.home"));
    }

    /** An empty name would mean the working directory, whose jars must never run unasked. */
    static List<Path> folders(List<String> typed, @Nullable String variable, @Nullable String home) {
        List<Path> folders = new ArrayList<>();
        for (String name : typed) {
            if (name.isBlank()) {
                throw new InputException("--plugins needs the name of a folder");
            }
            folders.add(Typed.path(name));
        }
        for (String name : Objects.requireNonNullElse(variable, "").split(File.pathSeparator, -1)) {
            if (name.isBlank()) {
                continue;
            }
            Path folder = Typed.path(name);
            if (!Files.exists(folder)) {
                throw new InputException("the plugin folder " + name + ", named by " + VARIABLE + ", does not exist");
            }
            folders.add(folder);
        }
        if (home != null && !home.isBlank() && Files.isDirectory(Path.of(home, "plugins"))) {
            folders.add(Path.of(home, "plugins"));
        }
        return folders;
    }
}
