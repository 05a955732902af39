package org.splitlink.network.settings;

/** Total downlink power ρ_T, each user's pilot power per sample, and noise power. */
public record Power(double downlinkDbm, double pilotDbm, double noiseDbm) {}
