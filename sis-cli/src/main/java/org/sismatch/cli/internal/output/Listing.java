package org.sismatch.cli.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sismatch.api.Parameter;
import org.sismatch.result.PluginInfo;
import org.sismatch.result.PluginProblem;

/** What is installed, by kind, as text and as JSON. */
public record Listing(Map<String, List<PluginInfo>> plugins, List<PluginProblem> problems) {
    public JsonObject json() {
        JsonObject json = new JsonObject();
        plugins.forEach((kind, entries) ->
                json.put(kind, entries.stream().map(Listing::json).toList()));
        return json.put("problems", json(problems));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (String kind : plugins.keySet()) {
            text.append(heading(kind)).append('\n');
            plugins.get(kind).forEach(entry -> text.append(text(entry)));
            text.append(plugins.get(kind).isEmpty() ? "  None is installed.\n\n" : "\n");
        }
        return text + text(problems);
    }

    static List<JsonObject> json(List<? extends PluginProblem> problems) {
        return problems.stream()
                .map(problem -> new JsonObject().put("jar", problem.jar()).put("message", problem.message()))
                .toList();
    }

    static String text(List<? extends PluginProblem> problems) {
        return problems.isEmpty()
                ? ""
                : problems.stream()
                        .map(problem -> "  " + Words.inert(problem.toString()) + "\n")
                        .collect(Collectors.joining("", "Problems\n", ""));
    }

    private static String heading(String kind) {
        return switch (kind) {
            case "families" -> "Families (--family NAME:key=value,key=value)";
            case "orderings" -> "Orderings (--order)";
            case "proposals" -> "Proposals (--proposal)";
            case "estimators" -> "Estimators (--method, beside the built-in methods)";
            case "statistics" -> "Statistics (--statistic)";
            case "table-statistics" ->
                "Statistics of tables and graphs (--statistic, with --margins, --degrees or --partners)";
            case "formats" -> "Formats (--format)";
            default -> kind;
        };
    }

    private static String text(PluginInfo plugin) {
        TextTable parameters = new TextTable();
        for (Parameter<?> parameter : plugin.parameters()) {
            parameters.add(
                    parameter.name()
                            + parameter
                                    .defaultValue()
                                    .map(value -> "=" + plain(value))
                                    .orElse(" (required)"),
                    parameter.description() + "; " + parameter.range());
        }
        String headline =
                String.format(Locale.ROOT, "  %-15s %s [%s]", plugin.spec(), plugin.description(), plugin.source());
        return Words.inert(headline) + "\n" + parameters.toString().indent(20);
    }

    private static String plain(Object value) {
        return value instanceof Double real ? Words.significant(real, 15) : value.toString();
    }

    private static JsonObject json(PluginInfo plugin) {
        return new JsonObject()
                .put("name", plugin.name())
                .put("spec", plugin.spec())
                .put("description", plugin.description())
                .put(
                        "parameters",
                        plugin.parameters().stream().map(Listing::json).toList())
                .put("source", plugin.source());
    }

    private static JsonObject json(Parameter<?> parameter) {
        return new JsonObject()
                .put("name", parameter.name())
                .put("description", parameter.description())
                .put("range", parameter.range())
                .put("default", parameter.defaultValue());
    }
}
