package org.sismatch.internal.task.count;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sismatch.internal.checkpoint.Checkpoint;
import org.sismatch.internal.checkpoint.CheckpointFile;
import org.sismatch.internal.checkpoint.Fingerprint;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.task.Conditions;
import org.sismatch.request.Settings;

/** Keeps one count's checkpoint up to date. Thread-safe. */
final class Checkpointer {
    /** The run checks ten times a second, so that no second passes without a save. */
    private static final double INTERVAL_SECONDS = 0.5;

    private final CheckpointFile file;
    private final Optional<Checkpoint> found;
    private final Fingerprint fingerprint;
    private final Run run;
    private final Consumer<String> warnings;
    private @Nullable CountPlan plan;
    private double lastSaved = Double.NEGATIVE_INFINITY;
    private boolean warned;

    /** Reads and checks the file, and then starts the run where the file left it. */
    Checkpointer(
            Path path,
            Block whole,
            Optional<List<Ball>> signed,
            Settings settings,
            Catalog catalog,
            Consumer<String> warnings) {
        this.warnings = warnings;
        file = new CheckpointFile(path);
        found = file.read(whole.graph());
        String digest = signed.map(values -> Fingerprint.digest(whole.graph(), values))
                .orElseGet(() -> Fingerprint.digest(whole));
        Settings seeded = found.filter(saved -> settings.seed().isEmpty())
                .map(saved -> settings.withSeed(saved.fingerprint().seed()))
                .orElse(settings);
        // A set-up that was lost is done again from its start, with all of its time.
        double spent = found.filter(saved -> saved.state().isPresent())
                .map(Checkpoint::seconds)
                .orElse(0.0);
        run = Run.resumable(seeded, CountTask.DEFAULT_ERROR, spent);
        String where = settings.conditions().isEmpty()
                ? ""
                : " where " + new Conditions(catalog, settings) + " " + Fingerprint.digestOfNames(whole.graph());
        fingerprint = new Fingerprint(digest + where, Fingerprint.sampler(Recipe.of(settings, catalog)), run.seed());
        Optional<String> difference = found.flatMap(saved -> saved.fingerprint().differenceFrom(fingerprint));
        if (difference.isPresent()) {
            throw file.refusal("is the checkpoint of another job: " + difference.get());
        }
        file.requireWritable();
    }

    Run run() {
        return run;
    }

    Optional<Checkpoint.State> savedState() {
        return found.flatMap(Checkpoint::state);
    }

    /** Saves the fingerprint alone, so that a fresh seed survives a kill during the set-up. */
    synchronized void begin() {
        if (found.isEmpty()) {
            write(Optional.empty());
        }
    }

    /** Saves what was done. A file that {@link #begin} made is removed, since it would be in the way of the corrected command. */
    synchronized void afterFailure() {
        save();
        if (found.isEmpty() && plan == null) {
            file.discard();
        }
    }

    /** From now on, this plan's state is saved. Until then, a file that was found stays as it is. */
    synchronized void follow(CountPlan followed) {
        plan = followed;
        saveIfDue();
    }

    synchronized void saveIfDue() {
        if (run.seconds() - lastSaved >= INTERVAL_SECONDS) {
            save();
        }
    }

    synchronized void save() {
        if (plan != null) {
            write(Optional.of(plan.state()));
            lastSaved = run.seconds();
        }
    }

    /**
     * Decides what follows when a sampler no longer draws as it did. Every sampler's mean is the permanent, so batches
     * from before and after an upgrade add up to a sound estimate. But a plugin that changed within one release is
     * another sampler under the old name.
     */
    void samplerChanged(Recipe recipe, boolean bundled) {
        String sampler = recipe.toString();
        if (!bundled && found.orElseThrow().release().equals(Checkpoint.THIS_RELEASE)) {
            throw file.refusal("is the checkpoint of another job: " + sampler
                    + " drew differently then, as after a change to its plugin");
        }
        warnings.accept(
                "The sampler " + sampler + " drew differently in the sis that saved the checkpoint. The estimate is"
                        + " sound, but its last digits are not those of an unbroken run.");
    }

    private void write(Optional<Checkpoint.State> state) {
        Optional<String> failure =
                file.write(new Checkpoint(fingerprint, Checkpoint.THIS_RELEASE, run.seconds(), state));
        if (failure.isPresent() && !warned) {
            warned = true;
            warnings.accept(
                    "The run goes on, but " + failure.get() + ". Saving is tried again without further notice.");
        }
    }
}
