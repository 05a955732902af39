package org.splitlink.cli;

import org.splitlink.traces.format.BlockRange;
import picocli.CommandLine;

/** Reads an option such as {@code --blocks A:B}. */
final class BlockRangeConverter implements CommandLine.ITypeConverter<BlockRange> {
    @Override
    public BlockRange convert(String text) {
        try {
            return BlockRange.parse(text);
        } catch (IllegalArgumentException cause) {
            throw new CommandLine.TypeConversionException(cause.getMessage());
        }
    }
}
