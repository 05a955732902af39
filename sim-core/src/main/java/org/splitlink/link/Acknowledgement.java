package org.splitlink.link;

/** A user's word on whether it holds a transport block. */
public record Acknowledgement(String user, BlockId block, boolean ok) {}
