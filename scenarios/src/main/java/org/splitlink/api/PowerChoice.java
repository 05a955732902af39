package org.splitlink.api;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.bounds.Beam;
import org.splitlink.design.bounds.SinrModel;
import org.splitlink.design.bounds.StreamRates;
import org.splitlink.design.power.CommonBeams;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.Numerals;
import org.splitlink.network.Reception;
import org.splitlink.network.Site;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;
import org.splitlink.network.settings.UnsupportedSetupException;

/**
 * The bound as a function of the powers, which are flat (streams, sites) arrays in mW. Use it only during the call of a
 * {@link PowerRule}, and from one thread at a time. With central precoding a stream has one power, so the sites' axis has length 1.
 */
public final class PowerChoice {
    private final PowerProblem problem;
    private final FollowingBeams common;
    private final boolean splitting;
    private final boolean central;

    /** The length of the powers' second axis. */
    private final int sites;

    PowerChoice(PowerProblem problem, boolean splitting) {
        this.problem = problem;
        this.splitting = splitting;
        common = new FollowingBeams(problem, splitting);
        central = problem.setup().precodesCentrally();
        sites = central ? 1 : problem.setup().sites().size();
    }

    public List<String> users() {
        return problem.setup().users().stream().map(User::name).toList();
    }

    public List<String> sites() {
        return problem.setup().sites().stream().map(Site::name).toList();
    }

    public Streams streams() {
        return new Streams(problem.layout(), splitting);
    }

    /** By site. */
    public double[] budgetsMw() {
        return IntStream.range(0, problem.setup().sites().size())
                .mapToDouble(problem.setup()::budgetMw)
                .toArray();
    }

    /** Which of the powers may be above 0. */
    public boolean[] usable() {
        boolean[] usable = new boolean[problem.layout().size() * sites];
        for (Beam beam : problem.beams()) {
            usable[position(beam)] = splitting || problem.layout().isPrivate(beam.stream());
        }
        return usable;
    }

    /** The mean power that each site would send. */
    public double[] loadsMw(double[] powersMw) {
        double[] shares = shares(powersMw);
        return loads(shares, common.at(shares));
    }

    /** Each user's private SE plus its portions of the common streams, by {@code scheme.bound}. */
    public double[] userSes(double[] powersMw) {
        return rates(powersMw).totals();
    }

    public double sumSe(double[] powersMw) {
        return rates(powersMw).sum();
    }

    /** Flat (users, streams): the hardening bound on the SINR, or 0 where the user does not decode the stream. */
    public double[] sinrs(double[] powersMw) {
        double[] shares = shares(powersMw);
        double[] byReception = common.at(shares).model().sinrs(shares);
        StreamLayout layout = problem.layout();
        double[] sinrs = new double[layout.users() * layout.size()];
        for (Reception at : layout.receptions()) {
            sinrs[at.user() * layout.size() + at.stream()] = byReception[at.index()];
        }
        return sinrs;
    }

    /** Complex (users, streams, sites): E{h_klᴴw_sl} at unit power. Max-min common precoders follow the powers. */
    public NumberArray meanGains(double[] powersMw) {
        return moments(powersMw, true);
    }

    /** Real (users, streams, sites): Var{h_klᴴw_sl} at unit power. */
    public NumberArray gainVariances(double[] powersMw) {
        return moments(powersMw, false);
    }

    private NumberArray moments(double[] powersMw, boolean mean) {
        SinrModel model = common.at(shares(powersMw)).model();
        int streams = problem.layout().size();
        NumberArray array = new NumberArray(mean, problem.users(), streams, sites);
        DoubleBuffer values = array.values();
        for (int b = 0; b < model.beams().size(); b++) {
            BeamMoments beam = model.moments().get(b);
            for (int k = 0; k < problem.users(); k++) {
                int at = k * streams * sites + position(model.beams().get(b));
                if (mean) {
                    values.put(2 * at, beam.meanReal(k)).put(2 * at + 1, beam.meanImaginary(k));
                } else {
                    values.put(at, beam.variance(k));
                }
            }
        }
        return array;
    }

    Split chosen(double @Nullable [] powersMw) {
        double[] shares = shares(powersMw);
        CommonBeams beams = common.at(shares);
        problem.budgets(beams).firstOverloaded(shares).ifPresent(site -> {
            throw refusal(Numerals.format(loads(shares, beams)[site]) + " mW to " + sites().get(site)
                    + ", whose budget is " + Numerals.format(budgetsMw()[site]) + " mW");
        });
        return new Split(shares, beams);
    }

    private double[] loads(double[] shares, CommonBeams beams) {
        double[] used = problem.budgets(beams).used(shares);
        Arrays.setAll(used, site -> used[site] * problem.setup().budgetMw(site));
        return used;
    }

    private StreamRates rates(double[] powersMw) {
        return common.rates(shares(powersMw));
    }

    private int position(Beam beam) {
        return beam.stream() * sites + (central ? 0 : beam.site());
    }

    private double[] shares(double @Nullable [] powersMw) {
        boolean[] usable = usable();
        if (powersMw == null || powersMw.length != usable.length) {
            throw refusal((powersMw == null ? 0 : powersMw.length) + " powers, but "
                    + Digits.count(problem.layout().size(), "stream") + (sites > 1 ? " at " + sites + " sites" : "")
                    + " need " + usable.length);
        }
        for (int i = 0; i < usable.length; i++) {
            boolean valid = powersMw[i] >= 0 && Double.isFinite(powersMw[i]);
            if (!valid || (powersMw[i] > 0 && !usable[i])) {
                boolean idle = !splitting && !problem.layout().isPrivate(i / sites);
                throw refusal(powersMw[i] + " mW to " + streams().names().get(i / sites)
                        + (central ? "" : " at " + sites().get(i % sites))
                        + (!valid
                                ? ", but a power must be finite and not negative"
                                : idle
                                        ? ", but rate splitting is off in this call"
                                        : ", but it has no power of its own there"));
            }
        }
        double total = problem.privateModel().totalPower();
        return problem.beams().stream()
                .mapToDouble(beam -> powersMw[position(beam)] / total)
                .toArray();
    }

    private static UnsupportedSetupException refusal(String what) {
        return new UnsupportedSetupException("the allocation gave " + what);
    }
}
