package org.splitlink.network;

/** The base station's uniform linear array of M antennas, δ wavelengths apart. */
public record AntennaArray(int antennas, double spacingWavelengths) {}
