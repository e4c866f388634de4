package org.sismatch.internal.task.count;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.LabelledMatrix;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.margins.BorderedMatrix;
import org.sismatch.internal.problem.margins.MarginsReduction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Interval;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One count: plans each block or takes the plan from a checkpoint, does the exact work, and samples the rest. */
public final class CountTask implements Ongoing<CountResult> {
    static final double DEFAULT_ERROR = 0.01;

    /** A count that is cut off during its set-up may take so much longer for its bounds. */
    private static final double BOUNDING_SECONDS = 0.2;

    private static final Logger LOG = LoggerFactory.getLogger(CountTask.class);

    private final Catalog catalog;
    private final Runner runner;
    private final Block whole;
    private final NumberedBlocks blocks;
    private final Consumer<String> listener;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Optional<Checkpointer> checkpointer;
    private final Run run;
    private volatile Optional<CountPlan> plan;
    /** The control of the work under way. */
    private volatile Control control;

    /** What is proven of a count whose time ended before it had a plan. */
    private volatile Interval bounds = Diagnosis.UNBOUNDED;

    /** Opens the checkpoint and starts the clock. The listener hears at once of trouble that does not end the count. */
    public CountTask(Catalog catalog, Runner runner, Graph graph, Settings settings, Consumer<String> listener) {
        this(catalog, runner, Block.of(graph), new NumberedBlocks(graph, settings), settings, listener);
    }

    /** The same for the number of tables, which their law does not change. */
    public static CountTask ofTables(
            Catalog catalog, Runner runner, Margins margins, Settings settings, Consumer<String> listener) {
        Margins uniform = MarginsReduction.uniform(margins);
        return new CountTask(
                catalog,
                runner,
                BorderedMatrix.block(uniform),
                new NumberedBlocks(control -> new MarginsReduction(uniform, control)),
                settings,
                listener);
    }

    /** The same for a signed permanent, which is the {@link #exactProduct} of a result that is exact. */
    static CountTask ofSigned(
            Catalog catalog, Runner runner, LabelledMatrix matrix, Settings settings, Consumer<String> listener) {
        return new CountTask(
                catalog, runner, Block.of(matrix.labels()), new NumberedBlocks(matrix, settings), settings, listener);
    }

    private CountTask(
            Catalog catalog,
            Runner runner,
            Block whole,
            NumberedBlocks blocks,
            Settings settings,
            Consumer<String> listener) {
        Run.refuseConditions(settings);
        if (settings.guarantee().isPresent() && settings.method() != Method.EXACT) {
            throw new InputException(
                    "rejection takes only matchings, so this count has a guarantee only by --method exact");
        }
        this.catalog = catalog;
        this.runner = runner;
        this.whole = whole;
        this.listener = listener;
        this.blocks = blocks;
        checkpointer = settings.checkpoint()
                .map(path -> new Checkpointer(path, whole, blocks.signed(), settings, catalog, this::warn));
        run = checkpointer.map(Checkpointer::run).orElseGet(() -> new Run(settings, DEFAULT_ERROR));
        control = settings.method() == Method.EXACT ? run.exactControl() : run.control();
        plan = checkpointer.flatMap(Checkpointer::savedState).map(state -> CountPlan.of(state, run));
        checkpointer.ifPresent(present -> run.onPulse(present::saveIfDue));
    }

    @Override
    public CountResult finish() {
        try {
            if (plan.isEmpty()) {
                Planner planner = new Planner(AllMethods.LIST, catalog, run, runner.remoteCores());
                checkpointer.ifPresent(Checkpointer::begin);
                Reduction reduction = blocks.reduction(run.planningControl());
                if (reduction.obstacle().isPresent()) {
                    return CountResult.zero(reduction, run).withWarnings(warnings);
                }
                adopt(CountPlan.of(
                        planner.plan(reduction, Question.of(blocks.signed(), run.plannedError())), planner, run));
            }
            carryOut(plan.orElseThrow());
        } catch (Stopped stopped) {
            LOG.debug("stopped after {} s", run.seconds());
            if (plan.isEmpty() && !run.isCancelled() && run.settings().method() != Method.EXACT) {
                bounds = blocks.bounds(run.controlUntil(run.timeLimit() + BOUNDING_SECONDS));
            }
        } catch (RuntimeException failure) {
            checkpointer.ifPresent(Checkpointer::afterFailure);
            throw run.callbackFailure().orElse(failure);
        }
        return soFar();
    }

    @Override
    public boolean isOverdue() {
        return control.shouldStop();
    }

    @Override
    public CountResult soFar() {
        checkpointer.ifPresent(Checkpointer::save);
        return plan.map(present -> CountResult.of(present, whole.graph(), run))
                .orElseGet(() -> CountResult.unplanned(whole, bounds, run))
                .withWarnings(warnings);
    }

    /** The product of the exact blocks that are done. */
    Permanent exactProduct() {
        return plan.orElseThrow().exact().state().product();
    }

    private void adopt(CountPlan made) {
        plan = Optional.of(made);

        LOG.debug("planned after {} s: {}", run.seconds(), made.parts());
        if (checkpointer.isPresent()) {
            // A race that was cut short may choose another plan than an unbroken run would, so that plan is not saved.
            if (!made.sampled().state().parts().isEmpty()) {
                control.check();
            }
            made.sampled().probe(control);
            checkpointer.get().follow(made);
        }
    }

    private void carryOut(CountPlan current) {
        // Saving starts only once the checkpoint is known to fit and there is new work, so otherwise the file is
        // unchanged.
        Runnable startSaving = () -> checkpointer.ifPresent(present -> present.follow(current));
        if (!current.exact().state().waiting().isEmpty()) {
            control = run.exactControl();
            prepare(current, control);
            startSaving.run();
            current.exact().finish(runner, control, this::warn);
        }
        if (!current.sampled().state().parts().isEmpty()) {
            control = run.control();
            current.sampled()
                    .finish(
                            current.exact().state().product().log(),
                            under -> prepare(current, under),
                            startSaving,
                            runner);
        }
    }

    /** Rebuilds the blocks, offers and samplers that a checkpoint names. */
    private void prepare(CountPlan current, Control under) {
        control = under;
        current.exact().prepare(blocks, under);
        current.sampled()
                .prepare(
                        blocks,
                        catalog,
                        under,
                        recipe -> checkpointer.orElseThrow().samplerChanged(recipe, isBundled(recipe)));
    }

    private boolean isBundled(Recipe recipe) {
        return recipe.method() != Method.PLUGIN
                && recipe.get(Recipe.ORDER).stream()
                        .allMatch(spec -> catalog.isBundled(Ordering.class, catalog.select(Ordering.class, spec)))
                && recipe.get(Recipe.PROPOSAL).stream()
                        .allMatch(spec -> catalog.isBundled(Proposal.class, catalog.select(Proposal.class, spec)));
    }

    private void warn(String warning) {
        if (!warnings.contains(warning)) {
            LOG.debug("{}", warning);
            warnings.add(warning);
            listener.accept(warning);
        }
    }
}
