package org.splitlink.sweep;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.config.study.Point;
import org.splitlink.config.study.Setting;
import org.splitlink.formats.text.Document;

/** Some points of one drop. They import the same files. */
public record Job(ScenarioSource base, boolean simulate, int drop, List<Point> points) {
    public Job {
        points = List.copyOf(points);
    }

    /** For another machine. The scenario and its files come first, as the same bytes in every job that shares them. */
    public byte[] pack() {
        return Wire.pack(out -> {
            Wire.writeBytes(out, baseWithFiles().pack());
            out.writeBoolean(simulate);
            out.writeInt(drop);
            out.writeInt(points.size());
            for (Point point : points) {
                write(out, point);
            }
        });
    }

    /** Throws an {@link IllegalArgumentException} or a BadInputException if the bytes are not a packed job. */
    public static Job unpack(byte[] bytes) {
        return Wire.unpack(
                bytes,
                in -> new Job(
                        ScenarioSource.unpack(Wire.readBytes(in)),
                        in.readBoolean(),
                        in.readInt(),
                        Wire.readList(in, Job::readPoint)));
    }

    /** A packed scenario carries only the files that it names. */
    private ScenarioSource baseWithFiles() {
        ScenarioSource source = base;
        for (Setting setting : points.get(0).settings()) {
            source = setting.namesFile() ? setting.applyTo(source) : source;
        }
        return source;
    }

    private static void write(DataOutputStream out, Point point) throws IOException {
        out.writeInt(point.index());
        out.writeInt(point.settings().size());
        for (Setting setting : point.settings()) {
            Wire.writeText(out, setting.key());
            setting.value().write(out);
        }
        out.writeLong(point.seed());
    }

    private static Point readPoint(DataInputStream in) throws IOException {
        return new Point(
                in.readInt(),
                Wire.readList(in, next -> new Setting(Wire.readText(next), Document.read(next))),
                in.readLong());
    }
}
