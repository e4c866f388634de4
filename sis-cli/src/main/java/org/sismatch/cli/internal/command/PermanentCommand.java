package org.sismatch.cli.internal.command;

import java.util.function.Consumer;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.CheckpointOption;
import org.sismatch.cli.internal.option.MatrixOptions;
import org.sismatch.cli.internal.output.PermanentOutput;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.Matrix;
import org.sismatch.request.Settings;
import org.sismatch.result.MatrixPermanent;
import org.sismatch.result.Parsed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "permanent",
        header = "What is the permanent of a matrix with negative or complex entries?",
        description = {"Whole numbers give every digit. Any other result has a bound on its rounding error."},
        footer = {
            "",
            "Examples:",
            "  sis permanent examples/tritter.txt",
            "  sis permanent examples/tritter.txt --json --time 2h --checkpoint tritter.json"
        })
final class PermanentCommand extends SisCommand {
    @Mixin
    private final MatrixOptions source = new MatrixOptions();

    @Mixin
    private final CheckpointOption checkpoint = new CheckpointOption();

    PermanentCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = checkpoint.applyTo(source.settings(terminal));
        Parsed<Matrix> parsed = source.load(sis, terminal);
        Consumer<String> warnOnce = warnOnce();
        MatrixPermanent permanent = sis.permanent(parsed.value(), settings.withWarnings(warnOnce));
        print(
                () -> PermanentOutput.json(parsed, permanent),
                () -> PermanentOutput.text(source.origin(), parsed, permanent));
        if (permanent.obstacle().isEmpty()) {
            permanent.warnings().forEach(warnOnce);
        }
        return ExitCode.of(settings, permanent);
    }
}
