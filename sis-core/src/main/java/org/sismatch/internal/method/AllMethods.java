package org.sismatch.internal.method;

import java.util.List;
import org.sismatch.internal.method.contraction.ContractionEstimator;
import org.sismatch.internal.method.degrees.DegreeChain;
import org.sismatch.internal.method.degrees.DegreeEstimator;
import org.sismatch.internal.method.frontier.FrontierProgramme;
import org.sismatch.internal.method.glynn.Glynn;
import org.sismatch.internal.method.grouped.GroupedProgramme;
import org.sismatch.internal.method.hafnian.Bjorklund;
import org.sismatch.internal.method.hafnian.SubsetProgramme;
import org.sismatch.internal.method.merged.MergedEstimator;
import org.sismatch.internal.method.nested.NestedRows;
import org.sismatch.internal.method.planar.Kasteleyn;
import org.sismatch.internal.method.plugin.PluginEstimator;
import org.sismatch.internal.method.rejection.RejectionDraws;
import org.sismatch.internal.method.rook.RookNumbers;
import org.sismatch.internal.method.sequential.SequentialEstimator;
import org.sismatch.internal.method.switching.SwitchEstimator;
import org.sismatch.internal.method.tables.CellProgramme;
import org.sismatch.internal.method.tables.HistogramProgramme;
import org.sismatch.internal.method.tables.Hypergeometric;
import org.sismatch.internal.method.tables.TableChain;
import org.sismatch.internal.method.tables.TableEstimator;
import org.sismatch.internal.method.tree.TreeProgramme;
import org.sismatch.internal.method.worm.WormEstimator;
import org.sismatch.internal.solve.Methods;

/** Every method. A new one is a folder beside this file, and a line here. */
public final class AllMethods {
    /** The exact methods are asked in this order, so those that are quick to price come first. Estimators race in theirs. */
    public static final Methods LIST = new Methods(
            List.of(
                    NestedRows.METHOD,
                    GroupedProgramme.METHOD,
                    new Glynn(),
                    new SubsetProgramme(),
                    new Bjorklund(),
                    RookNumbers.METHOD,
                    new Kasteleyn(),
                    new FrontierProgramme(),
                    new TreeProgramme(),
                    new RejectionDraws(),
                    new Hypergeometric(),
                    new HistogramProgramme(),
                    new CellProgramme()),
            List.of(
                    new SequentialEstimator(),
                    new ContractionEstimator(),
                    new MergedEstimator(),
                    new WormEstimator(),
                    new SwitchEstimator(),
                    new PluginEstimator(),
                    new TableEstimator(),
                    new TableChain(),
                    new DegreeEstimator(),
                    new DegreeChain()));

    private AllMethods() {}
}
