package org.splitlink.traces.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockRangeTest {
    @ParameterizedTest
    @CsvSource({"3:9,3,9", ":9,0,9", "5:5,5,5", "4711,4711,4712", "3:,3,9223372036854775807", ":,0,9223372036854775807"
    })
    void readsClosedAndOpenRanges(String text, long from, long to) {
        BlockRange range = BlockRange.parse(text);
        assertThat(range).isEqualTo(new BlockRange(from, to)).isEqualTo(BlockRange.parse(range.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a:b", "-1:4", "9:3", "1:2:3", "1.5", "99999999999999999999:"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> BlockRange.parse(text)).isExactlyInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void rangesThatOnlyTouchShareNothing() {
        assertThat(new BlockRange(0, 5).overlaps(new BlockRange(5, 9))).isFalse();
        assertThat(new BlockRange(0, 5).intersect(new BlockRange(7, 9)).isEmpty())
                .isTrue();
        assertThat(new BlockRange(0, 8).intersect(new BlockRange(7, 9))).isEqualTo(new BlockRange(7, 8));
    }
}
