package org.splitlink.measure.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.User;
import org.splitlink.storage.Stored;

/** Keeps an epoch's design and bounds in a checkpoint, so that resuming need not design finished epochs again. */
final class StoredBounds {
    private StoredBounds() {}

    static void write(SpanResult bounds, DataOutput out) throws IOException {
        out.writeLong(bounds.firstBlock());
        out.writeLong(bounds.blocks());
        Stored.writeList(bounds.events(), out, Stored::writeText);
        out.writeDouble(bounds.design().commonShare());
        Stored.writeList(bounds.design().privateShares(), out, Stored::writeDouble);
        Stored.writeList(bounds.design().commonWeights(), out, Stored::writeDouble);
        Stored.writeList(bounds.users(), out, StoredBounds::writeUser);
        out.writeDouble(bounds.sum().boundSe());
        out.writeDouble(bounds.sum().boundSeWithoutSplitting());
    }

    static SpanResult read(DataInput in) throws IOException {
        return new SpanResult(
                in.readLong(),
                in.readLong(),
                Stored.readList(in, DataInput::readUTF),
                new SpanResult.PowerSplit(
                        in.readDouble(),
                        Stored.readList(in, DataInput::readDouble),
                        Stored.readList(in, DataInput::readDouble)),
                Stored.readList(in, StoredBounds::readUser),
                new SpanResult.Sum(in.readDouble(), in.readDouble(), null, null),
                null);
    }

    private static void writeUser(UserResult user, DataOutput out) throws IOException {
        out.writeUTF(user.name());
        out.writeInt(user.pilot());
        out.writeDouble(user.snrDb());
        Stored.writeOptional(user.location(), out, (location, to) -> {
            to.writeDouble(location.xM());
            to.writeDouble(location.yM());
            to.writeDouble(location.xMetresPerSecond());
            to.writeDouble(location.yMetresPerSecond());
        });
        for (StreamResult stream : List.of(user.commonStream(), user.privateStream())) {
            out.writeDouble(Objects.requireNonNull(stream.boundSinr()));
            out.writeDouble(stream.boundSe());
        }
        out.writeDouble(user.commonPortionSe());
        out.writeDouble(user.boundSe());
    }

    private static UserResult readUser(DataInput in) throws IOException {
        return new UserResult(
                in.readUTF(),
                in.readInt(),
                in.readDouble(),
                Stored.readOptional(
                        in,
                        from -> new User.Location(
                                from.readDouble(), from.readDouble(), from.readDouble(), from.readDouble())),
                new StreamResult(in.readDouble(), in.readDouble(), null, null),
                new StreamResult(in.readDouble(), in.readDouble(), null, null),
                in.readDouble(),
                in.readDouble(),
                null);
    }
}
