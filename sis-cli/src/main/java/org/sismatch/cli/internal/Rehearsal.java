package org.sismatch.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sismatch.cli.internal.output.Terminal;

/**
 * Runs small jobs, so that the launcher can save the classes and lambdas which they load and start later runs faster.
 * They use real files and the process's own streams, as a user's jobs do.
 */
final class Rehearsal {
    private static final String TABLE = ",a,b,c,d\nw,1,0,1,1\nx,1,1,0,0\ny,1,1,1,0\nz,0,1,1,1\n";
    private static final String EDGES = "1 1 2\n1 2 1.5\n2 1 1\n2 2 1\n";
    private static final String MATRIX_MARKET =
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n1 1 .5\n2 1 1\n2 2 2\n3 2 1.2345678901234567e-1\n3 3 1\n";

    /** Each exact method that is likely to be chosen, a race on a sparse and on a dense graph, and named samplers. */
    private static final List<String> GENERATED = List.of(
            "count --margins binary --row-sums 2,2,1 --column-sums 2,2,1",
            "count --family random:n=16,p=0.6",
            "count --family menage:n=9",
            "count --family regular:n=60,degree=3 --time 10s",
            "count --family grid:width=20,height=20 --json",
            "count --family regular:n=200,degree=3 --error 5%",
            "count --family regular:n=60,degree=3 --method merged --states 50 --samples 30",
            "count --family random:n=60,p=0.5 --error 5% --json",
            "count --family menage:n=9 --order fewest --proposal sinkhorn --samples 500");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Terminal terminal = Terminal.system();
        for (String line : GENERATED) {
            Main.run(terminal, (line + " --seed 1").split(" ", -1));
        }
        runOnFile(terminal, ".csv", TABLE, "count", "marginals", "sample --draws 1", "expect --statistic cycles");
        runOnFile(terminal, ".edges", EDGES, "count");
        runOnFile(terminal, ".mtx", MATRIX_MARKET, "count --json --threads 1", "permanent");
        Main.main(new String[] {"list"});
    }

    private static void runOnFile(Terminal terminal, String extension, String text, String... lines)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("sis", extension), text);
        try {
            for (String line : lines) {
                String[] args = (line + " FILE").split(" ", -1);
                args[args.length - 1] = file.toString();
                Main.run(terminal, args);
            }
        } finally {
            Files.delete(file);
        }
    }
}
