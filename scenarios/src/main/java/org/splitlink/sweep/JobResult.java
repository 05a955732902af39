package org.splitlink.sweep;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.sweep.Outcome.Done;
import org.splitlink.sweep.Outcome.Failed;
import org.splitlink.sweep.Outcome.UserFigures;

/** The outcomes of a job's points: all of them, unless the job was stopped. Journals store the packed form. */
public record JobResult(List<Outcome> outcomes) {
    public JobResult {
        outcomes = List.copyOf(outcomes);
    }

    public byte[] pack() {
        return Wire.pack(out -> {
            out.writeInt(outcomes.size());
            for (Outcome outcome : outcomes) {
                write(out, outcome);
            }
        });
    }

    /** Throws an {@link IllegalArgumentException} if the bytes are not a packed result. */
    public static JobResult unpack(byte[] bytes) {
        return new JobResult(Wire.unpack(bytes, in -> Wire.readList(in, JobResult::read)));
    }

    private static void write(DataOutputStream out, Outcome outcome) throws IOException {
        out.writeInt(outcome.point());
        out.writeInt(outcome.drop());
        out.writeLong(outcome.seed());
        out.writeBoolean(outcome instanceof Done);
        if (outcome instanceof Done done) {
            writeFigures(out, done);
        } else {
            Wire.writeText(out, ((Failed) outcome).reason());
        }
    }

    private static void writeFigures(DataOutputStream out, Done done) throws IOException {
        out.writeDouble(done.sum().boundSe());
        out.writeDouble(done.sum().boundSeWithoutSplitting());
        Wire.writeOptional(out, done.sum().measuredSe());
        Wire.writeOptional(out, done.sum().deliveredSe());
        out.writeDouble(done.commonShare());
        out.writeInt(done.users().size());
        for (UserFigures user : done.users()) {
            Wire.writeText(out, user.name());
            out.writeDouble(user.snrDb());
            out.writeDouble(user.boundSe());
            out.writeDouble(user.commonPortionSe());
            Wire.writeOptional(out, user.deliveredSe());
        }
        Wire.writeText(out, done.verdict() == null ? "" : done.verdict().name());
        Wire.writeText(out, Objects.requireNonNullElse(done.fingerprint(), ""));
    }

    private static Outcome read(DataInputStream in) throws IOException {
        int point = in.readInt();
        int drop = in.readInt();
        long seed = in.readLong();
        if (!in.readBoolean()) {
            return new Failed(point, drop, seed, Wire.readText(in));
        }
        SpanResult.Sum sum =
                new SpanResult.Sum(in.readDouble(), in.readDouble(), Wire.readOptional(in), Wire.readOptional(in));
        double commonShare = in.readDouble();
        List<UserFigures> users = Wire.readList(in, JobResult::readUser);
        String verdict = Wire.readText(in);
        String fingerprint = Wire.readText(in);
        return new Done(
                point,
                drop,
                seed,
                sum,
                commonShare,
                users,
                verdict.isEmpty() ? null : Verdict.valueOf(verdict),
                fingerprint.isEmpty() ? null : fingerprint);
    }

    private static UserFigures readUser(DataInputStream in) throws IOException {
        return new UserFigures(
                Wire.readText(in).intern(), in.readDouble(), in.readDouble(), in.readDouble(), Wire.readOptional(in));
    }
}
