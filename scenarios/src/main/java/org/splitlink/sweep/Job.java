package org.splitlink.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.config.study.Effort;
import org.splitlink.config.study.Point;
import org.splitlink.config.study.Setting;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.PackedDocument;

/** Some points of one drop. They import the same files. */
public record Job(ScenarioSource base, Effort effort, int drop, List<Point> points) {
    /** The scenario and its files come first, as the same bytes in every job that shares them. */
    private record Packed(byte[] scenario, Effort effort, int drop, List<PackedPoint> points) {}

    private record PackedPoint(int index, List<PackedSetting> settings, long seed) {
        static PackedPoint of(Point point) {
            return new PackedPoint(
                    point.index(),
                    point.settings().stream()
                            .map(setting -> new PackedSetting(
                                    setting.key(), setting.value().pack()))
                            .toList(),
                    point.seed());
        }

        Point unpack() {
            return new Point(
                    index,
                    settings.stream()
                            .map(setting -> new Setting(setting.key, Document.unpack(setting.value)))
                            .toList(),
                    seed);
        }
    }

    private record PackedSetting(String key, PackedDocument value) {}

    public Job {
        points = List.copyOf(points);
    }

    /** For another machine. */
    public byte[] pack() {
        return Cbor.bytes(new Packed(
                baseWithFiles().pack(),
                effort,
                drop,
                points.stream().map(PackedPoint::of).toList()));
    }

    public static Job unpack(byte[] bytes) {
        try {
            Packed job = Cbor.read(bytes, Packed.class);
            return new Job(
                    ScenarioSource.unpack(job.scenario),
                    job.effort,
                    job.drop,
                    job.points.stream().map(PackedPoint::unpack).toList());
        } catch (IOException damaged) {
            throw new UncheckedIOException("the sweep sent a job that cannot be read", damaged);
        }
    }

    /** A packed scenario carries only the files that it names. */
    private ScenarioSource baseWithFiles() {
        ScenarioSource source = base;
        for (Setting setting : points.get(0).settings()) {
            source = setting.namesFile() ? setting.applyTo(source) : source;
        }
        return source;
    }
}
