package org.sismatch.cli.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.PrintWriter;
import org.sismatch.api.Graph;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** Streams draws in one form. */
public abstract class DrawWriter {
    /** Asking whether the stream is open flushes it, so that is not done for every draw. */
    private static final long NANOS_BETWEEN_FLUSHES = 20_000_000;

    final Graph graph;
    final boolean weighted;
    private final PrintWriter out;
    private final StringBuilder line = new StringBuilder();
    private long nextFlush = System.nanoTime();

    DrawWriter(Graph graph, boolean weighted, PrintWriter out) {
        this.graph = graph;
        this.weighted = weighted;
        this.out = out;
    }

    /** Numbers between spaces; or CSV, where the graph has names; or pictures of a board. */
    public static DrawWriter lines(LoadedGraph loaded, boolean weighted, PrintWriter out) {
        return loaded.margins()
                .<DrawWriter>map(asked -> new TableLines(asked, weighted, out))
                .orElseGet(() -> DrawPictures.suits(loaded)
                        ? new DrawPictures(loaded.graph(), weighted, out)
                        : new DrawLines(loaded.graph(), weighted, out));
    }

    public static DrawWriter json(LoadedGraph loaded, boolean weighted, PrintWriter out) {
        return loaded.margins()
                .<DrawWriter>map(asked -> new TableJson(loaded, asked, weighted, out))
                .orElseGet(() -> new DrawJson(loaded, weighted, out));
    }

    /** What was read and how it is drawn, for standard error. */
    public static String notes(LoadedGraph loaded, Result accuracy) {
        return AccuracyOutput.addMethods(loaded.addTo(new TextTable()), accuracy)
                .add("Run", "--seed " + accuracy.seed())
                .toString();
    }

    abstract String head(Result accuracy);

    abstract void append(Draws.Draw draw, StringBuilder line);

    String tail(boolean complete, boolean interrupted) {
        return "";
    }

    public final void begin(Result accuracy) {
        out.print(head(accuracy));
    }

    /** Writes a draw, and tells whether the stream is still open. */
    public final boolean write(Draws.Draw draw) {
        line.setLength(0);
        append(draw, line);
        out.append(line);
        return isOpen();
    }

    public final void end(boolean complete, boolean interrupted) {
        out.print(tail(complete, interrupted));
    }

    /** A draw's log weight in text. That of a dead end is spelt as R and NumPy read it. */
    static String logWeight(Draws.Draw draw) {
        return Double.isFinite(draw.logWeight()) ? digits(draw.logWeight()) : "-Inf";
    }

    /** The shortest digits that read back to the same number, alike on every JDK. */
    static String digits(double value) {
        return NumberOutput.toString(value, true);
    }

    private boolean isOpen() {
        if (System.nanoTime() - nextFlush < 0) {
            return true;
        }
        nextFlush = System.nanoTime() + NANOS_BETWEEN_FLUSHES;
        return !out.checkError();
    }
}
