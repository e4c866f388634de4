package org.sismatch.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.result.Interval;

/** Draws a whole graph's matching from one sampler for each block. The weights multiply. */
public final class JointSampler implements Sampler {
    private final int[] forced;
    private final List<int[]> rowsOf = new ArrayList<>();
    private final List<int[]> columnsOf = new ArrayList<>();
    private final List<Sampler> samplers = new ArrayList<>();
    private double logForced;

    public JointSampler(int rows) {
        forced = new int[rows];
    }

    /** Does a plan's exact work, and gives a sampler of its forced and exact blocks, to which the others can be added. */
    public static JointSampler ofExactBlocks(Plan<Sampler> plan, Control control) {
        Reduction blocks = plan.reduction();
        JointSampler joint = new JointSampler(blocks.width());
        joint.logForced = blocks.logFactor();
        plan.forced().forEach(index -> {
            joint.forced[blocks.rows(index)[0]] = blocks.columns(index)[0];
            joint.logForced += Math.log(blocks.block(index).graph().weight(0));
        });
        plan.solveExactBlocks(control).solved().forEach(part -> joint.add(blocks, part.index(), part.answer()));
        return joint;
    }

    /** Matchings of a whole problem whose mean weight is its permanent, less the blocks that chains draw. */
    public static SampleSource weighted(Reduction reduced, Question<Sampler> question, Planner planner, Run run) {
        Plan<Sampler> plan = planner.plan(reduced, question);
        JointSampler joint = ofExactBlocks(plan, run.exactControl());
        if (plan.sampled().isEmpty()) {
            return SampleSource.of(joint, true, plan.methods());
        }
        // Every exact draw has its permanent as its weight, so any one tells the exact factor.
        double lower = joint.newWorker(run.control()).draw(Seeds.stream(run.seed(), Seeds.Purpose.PILOT, -1));
        double upper = lower;
        double floor = lower;
        for (Plan.Sampled part : plan.sampled()) {
            joint.add(plan.reduction(), part.index(), part.estimator().sampler());
            lower += part.bounds().lower();
            upper += part.bounds().upper();
            floor += part.floor();
        }
        List<Sampler> chains = joint.samplers.stream()
                .filter(sampler -> sampler.replicateLength() > 0)
                .toList();
        return new SampleSource(
                joint,
                false,
                chains.isEmpty() ? new Interval(lower, upper) : Diagnosis.UNBOUNDED,
                chains.isEmpty() ? floor : Double.NEGATIVE_INFINITY,
                plan.mostThreads(),
                plan.methods(),
                chains);
    }

    public void add(Reduction blocks, int index, Sampler sampler) {
        rowsOf.add(blocks.rows(index));
        columnsOf.add(blocks.columns(index));
        samplers.add(sampler);
    }

    @Override
    public int replicateLength() {
        return samplers.stream().mapToInt(Sampler::replicateLength).max().orElse(0);
    }

    @Override
    public Worker newWorker(Control control) {
        Worker[] workers =
                samplers.stream().map(sampler -> sampler.newWorker(control)).toArray(Worker[]::new);
        int[] columns = forced.clone();
        boolean hasChain = replicateLength() > 0;
        return new Worker() {
            private long placed;

            @Override
            public double draw(RandomGenerator random) {
                double logWeight = logForced;
                placed += columns.length;
                for (int index = 0; index < workers.length; index++) {
                    double ofBlock = workers[index].draw(random);
                    logWeight += ofBlock;
                    if (ofBlock == Double.NEGATIVE_INFINITY) {
                        // A chain in a later block goes on, so that its trace does.
                        if (hasChain) {
                            continue;
                        }
                        break;
                    }
                    int[] rows = rowsOf.get(index);
                    int[] ofWhole = columnsOf.get(index);
                    int[] matching = workers[index].columns();
                    if (ofWhole.length == 0) {
                        System.arraycopy(matching, 0, columns, 0, rows.length);
                        continue;
                    }
                    for (int row = 0; row < rows.length; row++) {
                        columns[rows[row]] = ofWhole[matching[row]];
                    }
                }
                return logWeight;
            }

            @Override
            public void restart() {
                Arrays.stream(workers).forEach(Worker::restart);
            }

            @Override
            public boolean isTrapped() {
                return Arrays.stream(workers).anyMatch(Worker::isTrapped);
            }

            @Override
            public int[] columns() {
                return columns;
            }

            @Override
            public long work() {
                return placed + Arrays.stream(workers).mapToLong(Worker::work).sum();
            }
        };
    }
}
