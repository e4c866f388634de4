package org.sismatch.cli.internal.report;

import java.util.Optional;
import java.util.function.Supplier;
import org.sismatch.cli.internal.output.ExpectationOutput;
import org.sismatch.cli.internal.output.LoadedData;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.result.Independence;
import org.sismatch.result.Marginals;
import org.sismatch.result.Result;
import picocli.CommandLine.ParseResult;

/**
 * The report that a command line asked for. Each method writes the page of one kind of result, which has been printed
 * already, and returns whether it could; if not, it has said why.
 */
public final class Report {
    private final ReportFile file;
    private final ParseResult typed;
    private final Terminal terminal;
    private final long sampleLimit;
    private final double timeLimit;

    public Report(ReportFile file, ParseResult typed, Settings settings, Terminal terminal) {
        this.file = file;
        this.typed = typed;
        this.terminal = terminal;
        sampleLimit = settings.samples().orElse(Long.MAX_VALUE);
        timeLimit = settings.timeLimit().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
    }

    public boolean count(LoadedGraph loaded, Count count) {
        if (count.parts().stream().anyMatch(part -> part.method() == Method.REJECTION)) {
            // The proof fixes the number of samples, so no other can be asked for.
            return write(() -> CountPage.of(loaded, count), new RepeatCommand(typed).withSeed(count.seed()));
        }
        RepeatCommand repeat = repeatCommand(count);
        boolean oneBlock = count.parts().size() == 1 && count.parts().get(0).blocks() == 1;
        if (oneBlock && wasStopped(count)) {
            repeat.withSampler(count.parts().get(0).flags());
        }
        return write(() -> CountPage.of(loaded, count), repeat);
    }

    public boolean comparison(SweepResult<Comparison> sweep) {
        RepeatCommand repeat = new RepeatCommand(typed).withSeed(sweep.seed());
        if (sweep.graphs().stream()
                .anyMatch(graph ->
                        graph.result().ranking().get(0).count().obstacle().isEmpty())) {
            repeat.remark("The times vary from run to run. To repeat a sampler that the clock stopped, give sis count"
                    + " this seed with the --method, --order, --proposal and --samples of its row.");
        }
        return write(() -> ComparisonPage.of(sweep), repeat);
    }

    public boolean analysis(SweepResult<Analysis> sweep) {
        RepeatCommand repeat = sweep.isSingle()
                ? repeatCommand(sweep.graphs().get(0).result())
                : new RepeatCommand(typed)
                        .withSeed(sweep.seed())
                        .remark("An estimate that the clock stopped will differ.");
        return write(() -> AnalysisPage.of(sweep), repeat);
    }

    public boolean paper(PaperPage paper) {
        return write(paper::page, new RepeatCommand(typed));
    }

    public boolean marginals(LoadedGraph loaded, Marginals marginals) {
        return write(() -> MarginalsPage.of(loaded, marginals), repeatCommand(marginals));
    }

    public boolean expectation(ExpectationOutput output) {
        return write(() -> DistributionPage.of(output), repeatCommand(output.expectation()));
    }

    public boolean independence(LoadedData data, Independence test) {
        return write(() -> DistributionPage.of(data, test), repeatCommand(test));
    }

    private RepeatCommand repeatCommand(Result result) {
        RepeatCommand repeat = new RepeatCommand(typed).withSeed(result.seed());
        return wasStopped(result) ? repeat.stoppedAt(result.samples(), terminal.isInterrupted()) : repeat;
    }

    /** Whether the clock or the user ended the sampling. */
    private boolean wasStopped(Result result) {
        return (terminal.isInterrupted() || result.seconds() >= timeLimit)
                && result.samples() > 0
                && result.samples() < sampleLimit;
    }

    private boolean write(Supplier<Page> page, RepeatCommand repeat) {
        // Whatever happens to the page, the result is out.
        terminal.endProgress();
        terminal.flush();
        Optional<String> failure =
                file.write(page.get().html("sis " + typed.commandSpec().name(), repeat));
        failure.ifPresent(why -> terminal.err().println("sis: " + why));
        return failure.isEmpty();
    }
}
