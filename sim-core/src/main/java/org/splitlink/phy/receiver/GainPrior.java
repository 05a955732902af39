package org.splitlink.phy.receiver;

/** What a user believes of one stream's channel in each block of a frame, before it looks at the data samples. */
public interface GainPrior {
    MeanChannel at(int block);
}
