package org.sismatch.cli.internal.command;

import java.util.List;
import org.sismatch.cli.internal.output.Terminal;

/** The table of commands. */
public final class Commands {
    public static final List<String> NAMES = List.of(
            "count",
            "sample",
            "enumerate",
            "marginals",
            "expect",
            "independence",
            "permanent",
            "compare",
            "analyze",
            "paper",
            "export",
            "list",
            "plugins");

    private Commands() {}

    public static Object create(String name, Terminal terminal) {
        return switch (name) {
            case "count" -> new CountCommand(terminal);
            case "permanent" -> new PermanentCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "list" -> new ListCommand(terminal);
            case "plugins" -> new PluginsCommand(terminal);
            case "analyze" -> new AnalyzeCommand(terminal);
            case "paper" -> new PaperCommand(terminal);
            case "sample" -> new SampleCommand(terminal);
            case "enumerate" -> new EnumerateCommand(terminal);
            case "expect" -> new ExpectCommand(terminal);
            case "marginals" -> new MarginalsCommand(terminal);
            case "independence" -> new IndependenceCommand(terminal);
            case "export" -> new ExportCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
