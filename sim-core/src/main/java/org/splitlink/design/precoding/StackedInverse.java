package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Setup;

/**
 * Column k of (ĤĤᴴ + Z)⁻¹·Ĥ on the stacked antennas of each cluster. Z is block diagonal, so each site's estimates are
 * whitened by an M×M matrix, and a block then needs a |U|×|U| inverse for each cluster, as in {@link MmsePrecoder}.
 */
final class StackedInverse implements StackedDirections {
    /** What Z is. */
    enum Loading {
        /** Its limit at 0. */
        NONE,
        /** I/p. */
        NOISE,
        /** Σ C_i + I/p. */
        ERRORS_AND_NOISE
    }

    private final int antennas;
    private final Loading loading;
    private final List<Stack> stacks = new ArrayList<>();
    private final List<Ids> served = new ArrayList<>();

    /** With {@code heard}, U is all users that a cluster's sites hear, and not only those that they serve. */
    StackedInverse(Setup setup, List<Estimation> sites, Loading loading, boolean heard) {
        this.antennas = setup.array().antennas();
        this.loading = loading;
        List<ServingCluster> clusters = ServingCluster.of(setup, heard, loading != Loading.NONE);
        List<List<Whitening>> whitenings = loading == Loading.ERRORS_AND_NOISE
                ? Whitening.of(clusters, sites)
                : Collections.nCopies(clusters.size(), List.of());
        for (int c = 0; c < clusters.size(); c++) {
            stacks.add(new Stack(clusters.get(c), whitenings.get(c), sites));
        }
        for (int site = 0; site < sites.size(); site++) {
            served.add(setup.network().servedBy(site));
        }
    }

    @Override
    public NetworkBeamformer newBeamformer() {
        return new Former();
    }

    /** One cluster's constants. */
    private final class Stack {
        private final Ids sites;
        private final Ids users;
        private final Ids owners;
        private final Ids wanted;
        private final List<Whitening> whitenings;

        /** By the place of a site: the mean power gain of its part of Z^(−1/2). */
        private final double[] gains;

        /** By the place of a user: about the mean power of its whitened stack. */
        private final double[] snrs;

        Stack(ServingCluster cluster, List<Whitening> whitenings, List<Estimation> estimations) {
            this.whitenings = whitenings;
            sites = cluster.sites();
            users = cluster.users();
            owners = cluster.owners();
            wanted = Ids.where(users.size(), place -> owners.contains(users.get(place)));
            gains = new double[sites.size()];
            snrs = new double[users.size()];
            for (int l = 0; l < gains.length; l++) {
                gains[l] = whitenings.isEmpty()
                        ? cluster.regularisation()
                        : whitenings.get(l).gain();
                RealArrays.add(snrs, 1, UnitEstimates.powers(estimations.get(sites.get(l)), users, gains[l]));
            }
        }

        int length() {
            return sites.size() * antennas;
        }

        /** Stacks and whitens each user's estimates, at about unit power. */
        void gather(List<BlockArray> estimates, BlockArray scratch, BlockArray columns) {
            for (int i = 0; i < users.size(); i++) {
                for (int l = 0; l < sites.size(); l++) {
                    BlockArray estimate = estimates.get(sites.get(l)).part(users.get(i), antennas);
                    BlockArray part = columns.part(i * sites.size() + l, antennas);
                    float scale = snrs[i] >= Double.MIN_NORMAL ? Scales.single(Math.sqrt(gains[l] / snrs[i])) : 0;
                    Kernels.scale(scale, estimate, whitenings.isEmpty() ? part : scratch);
                    if (!whitenings.isEmpty()) {
                        Kernels.multiply(whitenings.get(l).whiten(), scratch, part);
                    }
                }
            }
        }

        /** Hands each site its part of the owners' directions. */
        void scatter(BlockArray directions, List<BlockArray> beams) {
            double most = gains[RealArrays.indexOfMax(gains)];
            for (int l = 0; l < sites.size(); l++) {
                int site = sites.get(l);
                for (int i = 0; i < owners.size(); i++) {
                    BlockArray part = directions.part(i * sites.size() + l, antennas);
                    BlockArray beam = beams.get(site).part(served.get(site).indexOf(owners.get(i)), antennas);
                    if (whitenings.isEmpty()) {
                        beam.copyFrom(part);
                    } else {
                        Kernels.multiply(whitenings.get(l).restore(), part, beam);
                        Kernels.scale((float) Math.sqrt(gains[l] / most), beam, beam);
                    }
                }
            }
        }
    }

    /** The clusters take turns in one work area. */
    private final class Former implements NetworkBeamformer {
        private final List<RegularisedInverse> inverses = new ArrayList<>();
        private int rows;
        private @Nullable BlockArray work;

        Former() {
            for (Stack stack : stacks) {
                inverses.add(
                        loading == Loading.NONE
                                ? RegularisedInverse.pseudoInverse(stack.length(), stack.snrs)
                                : new RegularisedInverse(stack.length(), stack.snrs));
                int users = stack.users.size();
                rows = Math.max(rows, antennas + (users + stack.owners.size()) * stack.length() + users * users);
            }
        }

        @Override
        public void form(List<BlockArray> observations, List<BlockArray> estimates, List<BlockArray> beams) {
            work = BlockArray.reuse(work, rows, estimates.get(0).blocks());
            for (int c = 0; c < stacks.size(); c++) {
                Stack stack = stacks.get(c);
                int users = stack.users.size();
                BlockArray columns = work.slice(antennas, users * stack.length());
                BlockArray directions = work.slice(antennas + columns.rows(), stack.owners.size() * stack.length());
                BlockArray gram = work.slice(antennas + columns.rows() + directions.rows(), users * users);
                stack.gather(estimates, work.slice(0, antennas), columns);
                inverses.get(c).apply(columns, stack.wanted, gram, directions);
                stack.scatter(directions, beams);
            }
        }
    }
}
