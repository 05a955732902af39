package org.splitlink.traces.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a trace up to the position that a checkpoint names.
 *
 * @param end where its last whole record ends
 * @param header the one in force there; null if that is damaged
 */
record Remains(List<Head> heads, long end, @Nullable TraceHeader header, List<Damage> damage) {
    /** Checks every record, since nothing else would read them before the run has ended. */
    static Remains of(Path path, long position) throws IOException {
        try (RecordFile records = RecordFile.open(path)) {
            List<Head> heads = records.heads().stream()
                    .filter(head -> head.end() <= position)
                    .toList();
            Head last = heads.isEmpty() ? null : heads.get(heads.size() - 1);
            long end = last == null ? TraceFiles.PREAMBLE_BYTES : last.end();
            boolean cutOff =
                    records.size() < position || records.gaps().stream().anyMatch(gap -> gap.offset() == end);
            if ((last != null && last.kind() == Head.Kind.END) || (end != position && !cutOff)) {
                throw new TraceException(path + ": cannot be continued: it is not the trace of this checkpoint");
            }
            List<Damage> damage = new ArrayList<>(
                    records.gaps().stream().filter(gap -> gap.offset() < end).toList());
            TraceHeader header = null;
            for (Head head : heads) {
                boolean isHeader = head.kind() == Head.Kind.HEADER;
                try {
                    byte[] first = records.firstSection(head);
                    byte[] second = records.secondSection(head);
                    header = isHeader ? HeaderJson.decode(first, second) : header;
                } catch (MalformedException cause) {
                    damage.add(new Damage(path, head.offset(), head.blocks(), String.valueOf(cause.getMessage())));
                    header = isHeader ? null : header;
                }
            }
            if (end != position) {
                BlockRange lost =
                        new BlockRange(last == null ? 0 : last.blocks().to(), BlockRange.OPEN);
                damage.add(new Damage(path, end, lost, "it is cut off before the checkpoint"));
            }
            return new Remains(heads, end, header, damage);
        }
    }
}
