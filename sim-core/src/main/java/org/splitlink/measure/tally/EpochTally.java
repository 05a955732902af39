package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UndecidedStream;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.Comparison;
import org.splitlink.measure.statistics.Judge;
import org.splitlink.measure.statistics.Judgement;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Epoch;
import org.splitlink.storage.Stored;

/** Adds up the frames of one epoch, and sets them beside its bounds. */
final class EpochTally {
    /** One user's two streams and its intact bits. */
    static final class UserTally {
        final StreamTally common;
        final StreamTally own;
        long deliveredBits;

        private UserTally(StreamTally common, StreamTally own, long deliveredBits) {
            this.common = common;
            this.own = own;
            this.deliveredBits = deliveredBits;
        }

        private void write(DataOutput out) throws IOException {
            common.write(out);
            own.write(out);
            out.writeLong(deliveredBits);
        }

        private static UserTally read(DataInput in) throws IOException {
            return new UserTally(StreamTally.read(in), StreamTally.read(in), in.readLong());
        }
    }

    private record StreamName(String user, boolean common) {}

    private final SpanResult bounds;
    private final int momentBlocks;
    private final List<UserTally> users;
    private long blocks;

    private EpochTally(SpanResult bounds, int momentBlocks, List<UserTally> users, long blocks) {
        this.bounds = bounds;
        this.momentBlocks = momentBlocks;
        this.users = users;
        this.blocks = blocks;
    }

    static EpochTally start(Epoch epoch, Design design) {
        int count = epoch.setup().users().size();
        List<UserTally> users = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            users.add(new UserTally(
                    new StreamTally(design.power(count) > 0, design.commonSinrVariance(k)),
                    new StreamTally(design.power(k) > 0, design.privateSinrVariance(k)),
                    0));
        }
        return new EpochTally(
                design.bounds(epoch.firstBlock(), epoch.blocks(), epoch.events()),
                design.setup().scheme().momentBlocks(),
                users,
                0);
    }

    void add(FrameRecord record, long[] deliveredBits) {
        blocks += record.frame().blocks();
        FrameRecord.Coded coded = record.coded();
        for (int k = 0; k < users.size(); k++) {
            UserTally user = users.get(k);
            user.common.add(record.measurement().common().get(k));
            user.own.add(record.measurement().privates().get(k));
            user.deliveredBits += deliveredBits[k];
            if (coded != null) {
                for (FrameRecord.Decode decode : coded.decodes().get(k)) {
                    (decode.common() ? user.common : user.own).decodes().add(decode, record.frame());
                }
            }
        }
    }

    void close() {
        for (UserTally user : users) {
            user.common.close();
            user.own.close();
        }
    }

    long blocks() {
        return blocks;
    }

    List<UserTally> users() {
        return users;
    }

    /** {@code epochs} is the number of verdicts that share the risk of a false alarm. */
    SpanResult result(Coherence coherence, boolean coded, int epochs) {
        List<UserResult> results = new ArrayList<>();
        List<Comparison> comparisons = new ArrayList<>();
        List<StreamName> names = new ArrayList<>();
        double samples = (double) blocks * coherence.samples();
        double commonSe = Double.POSITIVE_INFINITY;
        double privateSe = 0;
        long deliveredBits = 0;
        for (int k = 0; k < users.size(); k++) {
            UserTally user = users.get(k);
            UserResult bound = bounds.users().get(k);
            StreamResult common = user.common.result(bound.commonStream(), coherence, coded);
            StreamResult own = user.own.result(bound.privateStream(), coherence, coded);
            results.add(new UserResult(
                    bound.name(),
                    bound.pilot(),
                    bound.snrDb(),
                    bound.location(),
                    common,
                    own,
                    bound.commonPortionSe(),
                    bound.boundSe(),
                    coded ? user.deliveredBits / samples : null));
            if (user.common.powered()) {
                comparisons.add(user.common.comparison(common, momentBlocks));
                names.add(new StreamName(bound.name(), true));
            }
            if (user.own.powered()) {
                comparisons.add(user.own.comparison(own, momentBlocks));
                names.add(new StreamName(bound.name(), false));
            }
            commonSe =
                    Math.min(commonSe, Objects.requireNonNull(common.measured()).se());
            privateSe += Objects.requireNonNull(own.measured()).se();
            deliveredBits += user.deliveredBits;
        }
        SpanResult.Sum sum = new SpanResult.Sum(
                bounds.sum().boundSe(),
                bounds.sum().boundSeWithoutSplitting(),
                commonSe + privateSe,
                coded ? deliveredBits / samples : null);
        Judgement judgement = Judge.ofRun(comparisons, coherence, epochs);
        return new SpanResult(
                bounds.firstBlock(),
                blocks,
                bounds.events(),
                bounds.design(),
                results,
                sum,
                judgement.verdict(),
                obstacle(judgement, names));
    }

    private static @Nullable UndecidedStream obstacle(Judgement judgement, List<StreamName> names) {
        if (judgement.verdict() != Verdict.INCONCLUSIVE || names.isEmpty()) {
            return null;
        }
        StreamName name = names.get(judgement.hardest());
        return new UndecidedStream(
                name.user(), name.common(), judgement.blocksNeeded(), judgement.momentBlocksNeeded());
    }

    void write(DataOutput out) throws IOException {
        StoredBounds.write(bounds, out);
        out.writeInt(momentBlocks);
        Stored.writeList(users, out, UserTally::write);
        out.writeLong(blocks);
    }

    static EpochTally read(DataInput in) throws IOException {
        return new EpochTally(StoredBounds.read(in), in.readInt(), Stored.readList(in, UserTally::read), in.readLong());
    }
}
