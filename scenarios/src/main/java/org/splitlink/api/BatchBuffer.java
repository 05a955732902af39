package org.splitlink.api;

import java.nio.DoubleBuffer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.UnsupportedSetupException;

/** Carries stacked columns of one site between the engine's tiles and a caller's (blocks, columns, antennas). One thread's. */
final class BatchBuffer {
    private final SiteStatistics site;
    private final int columns;
    private @Nullable NumberArray array;
    private @Nullable BlockArray turned;
    private int blocks;

    BatchBuffer(SiteStatistics site, int columns) {
        this.site = site;
        this.columns = columns;
    }

    /** For the caller to fill. */
    NumberArray array(int count) {
        if (array == null || blocks != count) {
            array = new NumberArray(true, count, columns, site.antennas());
            blocks = count;
        }
        return array;
    }

    /** The columns in the antennas' basis. */
    NumberArray filledFrom(BlockArray stacked) {
        int antennas = site.antennas();
        turned = BlockArray.reuse(turned, antennas, stacked.blocks());
        NumberArray filled = array(stacked.blocks());
        DoubleBuffer to = filled.values();
        float[] from = turned.values();
        double[] entries = new double[2 * antennas];
        // Column by column, so that a tile's rows stay in the cache for all its blocks.
        for (int column = 0; column < columns; column++) {
            turned.copyFrom(stacked.part(column, antennas));
            site.basis().toAntennas(turned);
            for (int block = 0; block < blocks; block++) {
                int at = start(turned, 0, block);
                for (int m = 0; m < antennas; m++, at += BlockArray.ROW) {
                    entries[2 * m] = from[at];
                    entries[2 * m + 1] = from[at + BlockArray.LANES];
                }
                to.put((block * columns + column) * entries.length, entries);
            }
        }
        return filled;
    }

    /** The largest real or imaginary part of a column in any block. */
    double largest(int column) {
        DoubleBuffer from = array(blocks).values();
        int length = 2 * site.antennas();
        double largest = 0;
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < length; i++) {
                largest = Math.max(largest, Math.abs(from.get((block * columns + column) * length + i)));
            }
        }
        return largest;
    }

    /**
     * Stacks some of the caller's columns, each times its factor, in the working basis.
     *
     * @param label names a column in a refusal, as in "the precoder's direction for ue1"
     */
    void copyTo(BlockArray stacked, Ids chosen, double[] factors, IntFunction<String> label) {
        stack(stacked, chosen, factors, label);
        site.basis().fromAntennas(stacked);
    }

    /** The same in the antennas' basis. */
    void stack(BlockArray stacked, Ids chosen, double[] factors, IntFunction<String> label) {
        DoubleBuffer from = array(stacked.blocks()).values();
        float[] to = stacked.values();
        int antennas = site.antennas();
        double[] entries = new double[2 * antennas];
        for (int i = 0; i < chosen.size(); i++) {
            double factor = factors[i];
            for (int block = 0; block < blocks; block++) {
                from.get((block * columns + chosen.get(i)) * entries.length, entries);
                int at = start(stacked, i, block);
                float power = 0;
                for (int m = 0; m < antennas; m++, at += BlockArray.ROW) {
                    float real = (float) (factor * entries[2 * m]);
                    float imaginary = (float) (factor * entries[2 * m + 1]);
                    to[at] = real;
                    to[at + BlockArray.LANES] = imaginary;
                    power += real * real + imaginary * imaginary;
                }
                if (!Float.isFinite(power)) {
                    throw new UnsupportedSetupException(label.apply(chosen.get(i)) + " has " + fault(entries));
                }
            }
        }
    }

    private int start(BlockArray stacked, int column, int block) {
        return stacked.offset(block / BlockArray.LANES, column * site.antennas()) + block % BlockArray.LANES;
    }

    private static String fault(double[] entries) {
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                return (Double.isNaN(entries[i]) ? "a NaN" : "an infinite entry") + " at antenna " + i / 2;
            }
        }
        return "entries too large for single precision";
    }
}
