package org.sismatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.cli.testing.Child;
import org.sismatch.cli.testing.Cli;

/** Runs the recipes in examples/ in their own languages, on matrices whose permanents are known. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class RecipesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    /** What both programs print. */
    private static final List<String> EXPECTED =
            List.of("7", "0", "64", "10", "25", "450", "17", "24", "2", "0", "1", "-2", "real", "sampled", "refused");

    @TempDir
    Path folder;

    @Test
    void python() throws Exception {
        assertPrintsExpected("python3 -B", "-c 'import numpy'", """
                import math, sys, numpy
                sys.path.insert(0, sys.argv[1])
                from sis import sis
                for matrix in (
                        [[7]], [[0]], [[1, 2], [3, 4], [5, 6]], ((1, 2), (3, 4)), [[1, 2, 0], [3, 4, 5]],
                        numpy.arange(1, 10).reshape(3, 3), [[1, 2, 1], [2, 1, 1], [1, 1, 0], [0, 0, 1]],
                        numpy.ones((4, 3), dtype=bool), [[numpy.int8(1)], [0], [1]], numpy.zeros((3, 3)), []):
                    print(sis("count", matrix)["count"])
                print(sis("permanent", [[1, 2], [-3, 4]])["count"])
                if abs(sis("count", [[1 / 3, 1e-30], [1e30, 1]])["ln_estimate"] - math.log(4 / 3)) < 1e-14:
                    print("real")
                result = sis("count", 1 - numpy.eye(9), "--order", "fixed", "--samples", 5, "--error", "1%")
                if result["samples"] == 5 and not result["reliable"]:
                    print("sampled")
                try:
                    print(sis("count", [[1, math.nan], [1, 1]]))
                except RuntimeError:
                    print("refused")
                """);
    }

    @Test
    void r() throws Exception {
        assertPrintsExpected("Rscript", "--version", """
                source(file.path(commandArgs(TRUE), "sis.R"))
                for (m in list(
                        matrix(7), matrix(0), rbind(1:2, 3:4, 5:6), data.frame(a = c(1, 3), b = c(2, 4)),
                        rbind(c(1, 2, 0), c(3, 4, 5)), matrix(1:9, 3), rbind(c(1, 2, 1), c(2, 1, 1), c(1, 1, 0), c(0, 0, 1)),
                        matrix(TRUE, 4, 3), cbind(c(1, 0, 1)), matrix(0, 3, 3), matrix(0, 0, 0)))
                  writeLines(sis("count", m)$count)
                writeLines(sis("permanent", rbind(c(1, 2), c(-3, 4)))$count)
                if (abs(sis("count", rbind(c(1 / 3, 1e-30), c(1e30, 1)))$ln_estimate - log(4 / 3)) < 1e-14) writeLines("real")
                result <- sis("count", 1 - diag(9), "--order", "fixed", "--samples", 5, "--error", "1%")
                if (result$samples == 5 && !result$reliable && is.na(result$count)) writeLines("sampled")
                tryCatch(print(sis("count", rbind(c(1, NA), c(1, 1)))), error = function(e) writeLines("refused"))
                """);
    }

    private void assertPrintsExpected(String interpreter, String trial, String program) throws Exception {
        boolean installed = run(interpreter + " " + trial).exit() == 0;
        String reason = "The recipe was not run, since this fails: " + interpreter + " " + trial;
        assumeTrue(installed || Boolean.parseBoolean(System.getenv("CI")), reason);
        assertThat(installed).as(reason).isTrue();

        Files.writeString(folder.resolve("program"), program);
        Cli outcome = run(interpreter + " program '" + EXAMPLES + "'");
        assertThat(outcome.out().lines()).as(outcome.err()).containsExactlyElementsOf(EXPECTED);
    }

    /** Runs a command in the folder, with this build on the PATH as sis. */
    private Cli run(String command) throws Exception {
        String script = """
                cd '%s'
                { echo '#!/bin/sh'; printf exec; for word; do [ -z "$word" ] || printf " '%%s'" "$word"; done; echo ' "$@"'; } >sis
                chmod +x sis
                PATH=$PWD:$PATH %s
                """.formatted(folder, command);
        try (Child child = new Child(folder, script, "")) {
            return child.outcome();
        }
    }
}
