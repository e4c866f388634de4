package org.sismatch.cli.internal.command;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command's help, with its options under headings. Those that the command declares itself come first, with any that no
 * group names.
 */
public final class GroupedHelp extends Help {
    private static final List<Group> GROUPS = List.of(
            new Group("Output", "--json --csv --report"),
            new Group("When to stop", "--error --time --samples --guarantee"),
            new Group("Which matchings", "--pairs --forbidden --names --allow-self --optional --miss-column --where"),
            new Group("How to read the input", "--weights --pattern --format"),
            new Group(
                    "Tables or graphs, in place of matchings",
                    "--margins --law --row-sums --column-sums --degrees --degree-sequence --allowed --partners"),
            new Group("Choosing the method yourself", "--method --order --proposal --states --scaling"),
            new Group("Running", "--seed --threads --checkpoint --plugins --verbose --help --version"));

    private record Group(String heading, List<String> options) {
        Group(String heading, String options) {
            this(heading, List.of(options.split(" ", -1)));
        }
    }

    public GroupedHelp(CommandSpec command, ColorScheme colors) {
        super(command, colors);
    }

    @Override
    public String optionList() {
        List<OptionSpec> rest = new ArrayList<>(commandSpec().options());
        rest.removeIf(OptionSpec::hidden);
        if (rest.stream().noneMatch(option -> option.longestName().equals("--plugins"))) {
            return super.optionList();
        }
        StringBuilder grouped = new StringBuilder();
        for (Group group : GROUPS) {
            List<OptionSpec> members = rest.stream()
                    .filter(option -> group.options.contains(option.longestName()) && !isOwn(option))
                    .sorted(Comparator.comparingInt(option -> group.options.indexOf(option.longestName())))
                    .toList();
            if (!members.isEmpty()) {
                grouped.append(String.format("%n%s:%n", group.heading)).append(listed(members));
                rest.removeAll(members);
            }
        }
        rest.sort(Comparator.comparing(option -> !option.required()));
        return listed(rest) + grouped;
    }

    private boolean isOwn(OptionSpec option) {
        return option.userObject() instanceof Member field
                && field.getDeclaringClass().isInstance(commandSpec().userObject());
    }

    private String listed(List<OptionSpec> options) {
        Layout layout = createDefaultLayout();
        layout.addOptions(options, parameterLabelRenderer());
        return layout.toString();
    }
}
