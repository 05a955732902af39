package org.splitlink.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.formats.failure.BadInputException;

class ShardTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "4, 4", "6, 4", "3, 9", "12, 5"})
    void eachJobIsInOneShardAndEachShardGetsAllBatchesAlike(int batches, int count) {
        int[][] jobs = new int[count][batches];
        for (int drop = 0; drop < 3 * count; drop++) {
            for (int batch = 0; batch < batches; batch++) {
                int owners = 0;
                for (int number = 1; number <= count; number++) {
                    if (new Shard(number, count).has(drop, batch, batches)) {
                        owners++;
                        jobs[number - 1][batch]++;
                    }
                }
                assertThat(owners).isOne();
            }
        }
        assertThat(Arrays.stream(jobs).flatMapToInt(Arrays::stream)).containsOnly(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1/0", "2", "a/b", "-1/2", "1/99999999999"})
    void refusesWhatIsNotAPart(String text) {
        assertThatThrownBy(() -> Shard.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 1 to N");
    }
}
