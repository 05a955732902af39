package org.splitlink.traces.format;

import java.util.Arrays;

/** One message: a view of one block of a run. */
public final class Message {
    private final MessageRun run;
    private final int index;
    private final long time;

    Message(MessageRun run, int index, int samplesPerBlock) {
        this.run = run;
        this.index = index;
        this.time = (run.blocks().from() + index) * samplesPerBlock + run.form().sample();
    }

    public MessageForm form() {
        return run.form();
    }

    public long block() {
        return run.blocks().from() + index;
    }

    /** In samples since the start of the run. */
    public long time() {
        return time;
    }

    /** NaN stands for "does not apply". */
    public float figure(int number) {
        return run.figures().get(number)[index];
    }

    /** NaN also if the message has no such figure. */
    public float figure(String name) {
        int number = form().figures().indexOf(name);
        return number < 0 ? Float.NaN : figure(number);
    }

    /** How many payloads were read: all of the form's, or none. */
    public int payloads() {
        return run.payloads().size();
    }

    /** Row by row, each real part before its imaginary part. */
    public float[] payload(int number) {
        int floats = (int) form().payloads().get(number).floats();
        return Arrays.copyOfRange(run.payloads().get(number), index * floats, (index + 1) * floats);
    }

    public boolean isFailedDecode() {
        int crc = form().crcFigure();
        return crc >= 0 && figure(crc) == 0;
    }
}
