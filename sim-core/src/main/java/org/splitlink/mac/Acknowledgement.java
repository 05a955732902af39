package org.splitlink.mac;

/** The outcome of one reception: a user's word on whether it holds a transport block. */
public record Acknowledgement(String user, TransportBlockId block, boolean ok) {}
