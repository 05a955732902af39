/** The transport-block chain of 5G NR (3GPP TS 38.212): CRCs, segmentation, LDPC codes and rate matching. */
@NullMarked
package org.splitlink.phy.coding;

import org.jspecify.annotations.NullMarked;
