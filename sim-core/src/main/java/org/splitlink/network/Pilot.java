package org.splitlink.network;

/** What a user sends in the pilot samples: the number of an orthogonal sequence, at a power for each sample. */
public record Pilot(int number, double powerDbm) {}
