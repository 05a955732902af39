package org.splitlink.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** Text in a console's own code page, with a look-alike of the same width for each sign that it lacks. */
final class ConsoleText extends FilterWriter {
    private static final String SIGNS = "−–—─×·…‘’“”≤≥≈→±│█░²";
    private static final String LOOK_ALIKES = "----x..''\"\"<>~>~|#.2";

    private final CharsetEncoder encoder;

    private ConsoleText(OutputStream bytes, Charset charset) {
        super(new OutputStreamWriter(bytes, charset));
        encoder = charset.newEncoder();
    }

    /** The stream is "stdout" or "stderr". Files and pipes get UTF-8. */
    static PrintWriter writer(OutputStream bytes, String stream, Properties system) {
        Charset charset = charset(stream, system);
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(bytes, true, charset)
                : new PrintWriter(new ConsoleText(bytes, charset), true);
    }

    /** Java 17 names an encoding only for a console. Later ones always do, and give a file the native one. */
    private static Charset charset(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding");
        if (name == null || name.equals(system.getProperty("native.encoding"))) {
            name = system.getProperty("sun." + stream + ".encoding", "UTF-8");
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public void write(int character) throws IOException {
        int sign = SIGNS.indexOf(character);
        out.write(sign < 0 || encoder.canEncode((char) character) ? character : LOOK_ALIKES.charAt(sign));
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        write(new String(text, offset, length), 0, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            write(text.charAt(i));
        }
    }
}
