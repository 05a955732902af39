package org.splitlink.design.wmmse;

import org.splitlink.network.StreamLayout;

/**
 * What every block maximises: Σ weight_s · min(cap, the least rate among the decoders of s).
 *
 * @param weights by stream: the largest among its owners, since all of a common stream goes to that owner
 * @param cap in nats for each data sample; infinite for none
 */
record RateGoal(StreamLayout layout, double[] weights, double cap) {

    static RateGoal of(StreamLayout layout, double[] userWeights, double cap) {
        double[] weights = new double[layout.size()];
        for (int s = 0; s < weights.length; s++) {
            for (int owner : layout.stream(s).owners().toArray()) {
                weights[s] = Math.max(weights[s], userWeights[owner]);
            }
        }
        return new RateGoal(layout, weights, cap);
    }
}
