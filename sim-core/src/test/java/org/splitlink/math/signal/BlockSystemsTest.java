package org.splitlink.math.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class BlockSystemsTest {
    /** Block b has A = [1, −j·r; j·r, 1] with r = 1 − 10⁻ᵇ, whose second pivot is about 2·10⁻ᵇ. */
    @Test
    void solvesSoundBlocksAndNamesTheOthers() {
        BlockArray matrix = new BlockArray(4, 9);
        BlockArray column = new BlockArray(2, 9);
        for (int block = 0; block < 9; block++) {
            float r = (float) (1 - Math.pow(10, -block));
            matrix.set(0, block, 1, 0);
            matrix.set(1, block, 0, r);
            matrix.set(2, block, 0, -r);
            matrix.set(3, block, 1, 0);
            column.set(0, block, 1, 0);
        }
        BitSet delicate = new BlockSystems(2, 1e3f).solve(matrix, column);
        assertThat(delicate.stream()).containsExactly(4, 5, 6, 7, 8);
        for (int block = 0; block < 4; block++) {
            double r = (float) (1 - Math.pow(10, -block));
            assertThat(column.real(0, block) * (1 - r * r)).isCloseTo(1, within(1e-4));
            assertThat(column.imaginary(1, block) * (1 - r * r)).isCloseTo(-r, within(1e-4));
            assertThat(Math.abs(column.imaginary(0, block)) + Math.abs(column.real(1, block)))
                    .isZero();
        }
    }
}
