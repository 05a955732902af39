package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.splitlink.channel.Gains;
import org.splitlink.design.Design;
import org.splitlink.design.GainSampler;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.statistics.FrameMeasurement;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Frame;
import org.splitlink.network.timeline.Timeline;

/** A scenario's frames with Gaussian symbols, measured without the actors. */
final class GaussianFrames {
    record Measured(FrameRecord record, Design design) {}

    private final IdentityHashMap<Setup, Design> designs = new IdentityHashMap<>();
    private final SampleMeter meter = new SampleMeter();
    private final Timeline timeline;

    GaussianFrames(Scenario scenario) {
        timeline = new Timeline(scenario);
    }

    List<Measured> draw(long seed) {
        List<Measured> frames = new ArrayList<>();
        long block = 0;
        while (block < timeline.blocks()) {
            Frame frame = timeline.frameAt(timeline.epochAt(block), block);
            Design design = designs.computeIfAbsent(frame.setup(), RandomNetworks::design);
            frames.add(new Measured(measure(frame, design, RandomSource.of(seed)), design));
            block = frame.endBlock();
        }
        return frames;
    }

    RunResult run(long seed) {
        RunTally tally = new RunTally(timeline);
        draw(seed).forEach(frame -> tally.add(frame.record(), frame.design()));
        return tally.result();
    }

    private FrameRecord measure(Frame frame, Design design, RandomSource source) {
        int length = frame.setup().coherence().dataSamples();
        Gains gains = new GainSampler(design, source, frame.blocks()).draw(frame.firstBlock());
        BlockArray symbols = new BlockArray(design.powered().size() * length, frame.blocks());
        BlockArray samples = new BlockArray(frame.users() * length, frame.blocks());
        Kernels.gaussian(source.child("symbols"), frame.firstBlock(), 1, symbols);
        Kernels.gaussian(source.child("noise"), frame.firstBlock(), 1, samples);
        Kernels.addCombinations(gains.stacked(), symbols, length, samples);
        List<BlockArray> byUser = IntStream.range(0, frame.users())
                .mapToObj(user -> samples.part(user, length))
                .toList();
        StreamSymbols sent = new StreamSymbols(design.powered().toArray(), length, symbols);
        for (int user = 0; user < frame.users(); user++) {
            for (int stream : design.powered().toArray()) {
                BlockArray gain = gains.at(user, stream);
                Kernels.scale((float) (1 / Math.sqrt(design.power(stream))), gain, gain);
            }
        }
        FrameMeasurement measurement = meter.measure(frame, design, byUser, sent, gains, null);
        return new FrameRecord(frame, measurement, Fingerprint.ofBlocks(design.layout(), measurement), null);
    }
}
