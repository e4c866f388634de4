package org.sismatch.cli.internal.option;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that works with plugins. */
public final class CommonOptions {
    @Option(names = "--json", description = "Print one JSON object in place of text.")
    private boolean json;

    @Mixin
    private final PluginFolders plugins = new PluginFolders();

    @Option(
            names = {"-v", "--verbose"},
            description = "Log what is going on to standard error.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    public boolean json() {
        return json;
    }

    public boolean verbose() {
        return verbose;
    }

    public List<Path> pluginFolders() {
        return plugins.folders();
    }
}
