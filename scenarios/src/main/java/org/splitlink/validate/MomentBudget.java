package org.splitlink.validate;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.VerdictNotes;

/** Chooses how many blocks Monte Carlo moments need, so that their error leaves room for a verdict. */
final class MomentBudget {
    /** An open-ended run is seldom decided later than this look. */
    private static final int LATE_LOOK = 15;

    private MomentBudget() {}

    /** For the most demanding setup of the scenario; 0 if every moment has a closed form. */
    static long needed(Scenario scenario, Hypothesis hypothesis, Designer designer) {
        Risk risk = hypothesis.untilDecided() ? hypothesis.risk().atLook(LATE_LOOK) : hypothesis.risk();
        List<Setup> setups = new ArrayList<>();
        scenario.timeline().stream()
                .filter(change -> change.block() < scenario.blocks())
                .forEach(change -> setups.add(change.setup()));
        // Last, because the designer remembers it and the run starts with it.
        setups.add(scenario.setup());
        long most = 0;
        for (Setup setup : setups) {
            Design design = designer.design(setup, Rules.of(setup.scheme()), scenario.seed());
            most = Math.max(most, needed(design, hypothesis.judge(design.coherence()), risk));
        }
        return VerdictNotes.roundedUp(most);
    }

    private static long needed(Design design, Judge judge, Risk risk) {
        int blocks = design.setup().scheme().momentBlocks();
        long most = 0;
        for (Reception reception : design.layout().receptions()) {
            most = Math.max(
                    most, judge.momentBlocksFor(design.sinr(reception), design.sinrVariance(reception), blocks, risk));
        }
        return most;
    }
}
