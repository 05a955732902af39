package org.splitlink.design.bounds;

import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.BeamMoments;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.SiteSize;

/**
 * A {@link SinrModel} laid out for many evaluations. Each disturbance is linear in the shares, but for the mean gains of
 * joint streams: those with several beams, whose amplitudes add.
 */
public final class HardeningRates implements RateModel {
    private final SinrModel model;
    private final List<Reception> receptions;
    private final int[] firstBeam;
    private final Ids joint;

    /** The linear part by reception and beam, without {@link Rows#self}. Its transpose makes both sums vectorise. */
    private final Matrix leakage;

    private final Matrix leakageByBeam;
    /** By beam, the users whose mean gain is not 0. Without a line of sight, only those who share its pilots. */
    private final int[][] reached;

    private Rows latest;

    /**
     * What depends on which streams have power, by reception.
     *
     * @param self what a stream of one beam adds to its own disturbance, for each unit of its share
     */
    private record Rows(Ids powered, SinrRow[] rows, double[] self) {}

    /** One site's part of the two matrices. */
    public static long bytes(SiteSize site) {
        return 2L * site.receptions() * site.beams() * Double.BYTES;
    }

    public HardeningRates(SinrModel model) {
        this.model = model;
        StreamLayout layout = model.layout();
        int beams = model.beams().size();
        receptions = layout.receptions();
        firstBeam = new int[layout.size() + 1];
        for (int b = 0; b < beams; b++) {
            firstBeam[model.beams().get(b).stream() + 1] = b + 1;
        }
        joint = Ids.where(layout.size(), model::isJoint);
        latest = rows(Ids.upTo(layout.size()));
        leakage = new Matrix(receptions.size(), beams, false);
        for (Reception at : receptions) {
            for (int b = 0; b < beams; b++) {
                if (b != firstBeam[at.stream()] || joint.contains(at.stream())) {
                    leakage.realRow(at.index())[b] = model.disturbance(latest.rows()[at.index()], at.user(), b);
                }
            }
        }
        leakageByBeam = leakage.adjoint();
        reached = new int[beams][];
        Arrays.setAll(
                reached,
                b -> Ids.where(layout.users(), k -> model.moments().get(b).signal(k) > 0)
                        .toArray());
    }

    private Rows rows(Ids powered) {
        Rows all = new Rows(powered, new SinrRow[receptions.size()], new double[receptions.size()]);
        for (Reception at : receptions) {
            SinrRow row = model.row(at, powered);
            all.rows()[at.index()] = row;
            all.self()[at.index()] =
                    joint.contains(at.stream()) ? 0 : model.disturbance(row, at.user(), firstBeam[at.stream()]);
        }
        return all;
    }

    @Override
    public Point at(double[] shares) {
        Ids powered = model.powered(shares);
        latest = powered.equals(latest.powered()) ? latest : rows(powered);
        return new Evaluation(shares, latest.rows(), latest.self());
    }

    private final class Evaluation implements Point {
        private final double[] shares;
        private final SinrRow[] rows;
        private final double[] self;
        private final double[] wanted = new double[receptions.size()];
        private final double[] disturbances = RealArrays.filled(receptions.size(), 1);
        private final int users = model.layout().users();

        /** By joint stream and user. */
        private final Matrix means = new Matrix(joint.size(), users, true);

        Evaluation(double[] shares, SinrRow[] rows, double[] self) {
            this.shares = shares;
            this.rows = rows;
            this.self = self;
            leakageByBeam.addRowsTo(disturbances, shares);
            for (Reception at : receptions) {
                int r = at.index();
                if (!joint.contains(at.stream())) {
                    int beam = firstBeam[at.stream()];
                    wanted[r] = shares[beam] * model.wanted(rows[r], at.user(), beam);
                    disturbances[r] += shares[beam] * self[r];
                }
            }
            for (int j = 0; j < joint.size(); j++) {
                addJointStream(j, joint.get(j));
            }
        }

        private void addJointStream(int j, int stream) {
            double[] real = new double[users];
            double[] imaginary = new double[users];
            for (int b = firstBeam[stream]; b < firstBeam[stream + 1]; b++) {
                double amplitude = Math.sqrt(model.totalPower() * shares[b]);
                BeamMoments beam = model.moments().get(b);
                for (int k : reached[b]) {
                    real[k] += amplitude * beam.meanReal(k);
                    imaginary[k] += amplitude * beam.meanImaginary(k);
                }
            }
            for (Reception at : receptions) {
                int r = at.index();
                int k = at.user();
                means.set(j, k, real[k], imaginary[k]);
                double power = real[k] * real[k] + imaginary[k] * imaginary[k];
                disturbances[r] += model.meanWeight(rows[r], stream) * power;
                wanted[r] += at.stream() == stream ? rows[r].kept() * power : 0;
            }
        }

        @Override
        public double[] rates() {
            double[] rates = new double[wanted.length];
            for (int r = 0; r < rates.length; r++) {
                rates[r] = wanted[r] > 0 ? model.coherence().spectralEfficiency(wanted[r] / disturbances[r]) : 0;
            }
            return rates;
        }

        @Override
        public Slopes slopes(double[] prices) {
            Slopes slopes = new Slopes(new double[shares.length], new double[shares.length]);
            double perNat = model.coherence().spectralEfficiency(Math.E - 1);
            // What a unit of wanted power is worth, and what a unit of disturbance costs.
            double[] worth = new double[prices.length];
            double[] cost = new double[prices.length];
            for (Reception at : receptions) {
                int r = at.index();
                worth[r] = perNat * prices[r] / (wanted[r] + disturbances[r]);
                cost[r] = worth[r] * wanted[r] / disturbances[r];

                if (!joint.contains(at.stream())) {
                    int beam = firstBeam[at.stream()];
                    slopes.benefit()[beam] += worth[r] * wanted[r] - cost[r] * self[r] * shares[beam];
                }
            }
            leakage.addRowsTo(slopes.harm(), cost);
            for (int b = 0; b < shares.length; b++) {
                slopes.harm()[b] *= shares[b];
            }
            for (int j = 0; j < joint.size(); j++) {
                addJointSlopes(j, joint.get(j), worth, cost, slopes);
            }
            return slopes;
        }

        /** A beam with the mean gain m adds Re(μ*·m) to the slope of its stream's |μ|². */
        private void addJointSlopes(int j, int stream, double[] worth, double[] cost, Slopes slopes) {
            double[] userWorth = new double[users];
            double[] userCost = new double[users];
            for (Reception at : receptions) {
                int r = at.index();
                userWorth[at.user()] += at.stream() == stream ? worth[r] * rows[r].kept() : 0;
                userCost[at.user()] += cost[r] * model.meanWeight(rows[r], stream);
            }
            for (int b = firstBeam[stream]; b < firstBeam[stream + 1]; b++) {
                double amplitude = Math.sqrt(model.totalPower() * shares[b]);
                BeamMoments beam = model.moments().get(b);
                double benefit = 0;
                double harm = 0;
                for (int k : reached[b]) {
                    double slope = means.real(j, k) * beam.meanReal(k) + means.imaginary(j, k) * beam.meanImaginary(k);
                    benefit += userWorth[k] * slope;
                    harm += userCost[k] * slope;
                }
                slopes.benefit()[b] += amplitude * benefit;
                slopes.harm()[b] += amplitude * harm;
            }
        }
    }
}
