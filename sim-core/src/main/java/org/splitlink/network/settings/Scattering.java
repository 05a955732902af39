package org.splitlink.network.settings;

/**
 * Local scattering around clusters.
 *
 * @param angularSpreadDeg the standard deviation around each cluster's angle
 * @param clusters how many are drawn for a user who has a position
 * @param clusterRangeDeg drawn clusters lie within this of the user's own angle, on either side
 */
public record Scattering(double angularSpreadDeg, int clusters, double clusterRangeDeg) {}
