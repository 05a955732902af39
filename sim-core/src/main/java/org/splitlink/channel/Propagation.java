package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.random.RandomSource;
import org.splitlink.signal.BlockArray;
import org.splitlink.signal.Kernels;
import org.splitlink.signal.LinearMap;

/** Draws channels and pilot observations, in the cell's working basis. One for each thread. */
public final class Propagation {
    private final Cell cell;
    private final RandomSource[] fading;
    private final RandomSource[] pilotNoise;
    private final float[] noiseAmplitudes;
    private @Nullable BlockArray white;

    /** A user's stream goes by its name and a pilot's by its number, so neither depends on who else is in the cell. */
    public Propagation(Cell cell, RandomSource source) {
        this.cell = cell;
        fading = new RandomSource[cell.users()];
        for (int k = 0; k < fading.length; k++) {
            fading[k] = source.child("fading").child(cell.name(k));
        }
        pilotNoise = new RandomSource[cell.pilots()];
        noiseAmplitudes = new float[cell.pilots()];
        for (int pilot = 0; pilot < pilotNoise.length; pilot++) {
            pilotNoise[pilot] = source.child("pilot-noise").child(cell.pilotNumber(pilot));
            noiseAmplitudes[pilot] = (float) Math.sqrt(cell.pilotNoise(pilot));
        }
    }

    /** Fills K·M rows with h_k ~ CN(0, R_k). */
    public void draw(long firstBlock, BlockArray channels) {
        int antennas = cell.antennas();
        white = BlockArray.reuse(white, antennas, channels.blocks());
        for (int k = 0; k < fading.length; k++) {
            LinearMap root = cell.root(k);
            if (root.columns() == 0) {
                channels.part(k, antennas).clear();
            } else {
                BlockArray modes = white.slice(0, root.columns());
                Kernels.gaussian(fading[k], firstBlock, 1, modes);
                Kernels.multiply(root, modes, channels.part(k, antennas));
            }
        }
    }

    /** Fills M rows for each pilot with y = Σ h_i + n/√ρ_tr, summed over the users who send it. */
    public void observe(long firstBlock, BlockArray channels, BlockArray observations) {
        int antennas = cell.antennas();
        for (int pilot = 0; pilot < pilotNoise.length; pilot++) {
            Kernels.gaussian(pilotNoise[pilot], firstBlock, noiseAmplitudes[pilot], observations.part(pilot, antennas));
        }
        for (int k = 0; k < fading.length; k++) {
            Kernels.addScaled(1, channels.part(k, antennas), observations.part(cell.pilotOf(k), antennas));
        }
    }
}
