package org.splitlink.mac;

/** A user's word on whether it holds a transport block. */
public record Acknowledgement(String user, TransportBlockId block, boolean ok) {}
