package org.sismatch.cli.internal;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.sismatch.Sis;
import org.sismatch.request.GraphSource;

/**
 * Reads a tiny table on a spare core while picocli builds its model of the command. In a new JVM each of the two takes
 * about a tenth of a second, nearly all of it to load and link classes, and the command then finds that done.
 */
final class Preloader extends Thread {
    private static final String TABLE = ",a,b\nx,1,0\ny,1,1\n";

    private Preloader() {
        super("sis-preloader");
        setDaemon(true);
    }

    static void startIfACoreIsSpare() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new Preloader().start();
        }
    }

    @Override
    public void run() {
        try (Sis sis = Sis.load()) {
            sis.parse(GraphSource.of(new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.UTF_8))));
        } catch (RuntimeException | Error failure) {
            // If it matters, the command meets it too, and reports it.
        }
    }
}
