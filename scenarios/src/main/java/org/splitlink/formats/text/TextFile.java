package org.splitlink.formats.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A decoded text file, with line feeds for line ends and composed accents.
 *
 * @param warnings says so if the encoding had to be assumed; to be shown to the user
 */
public record TextFile(String name, String text, List<String> warnings) {
    public static final int MAX_MEBIBYTES = 64;

    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char DOS_END_OF_FILE = 0x1a;
    private static final char UNDECODABLE = 0xfffd;
    private static final String REMEDY =
            "save the file as UTF-8 or name its code page in a first line like \"# encoding: windows-1251\"";
    private static final int DECLARATION_BYTES = 400;

    public static TextFile read(Path file) {
        return decode(file.toString(), InputFile.read(file, MAX_MEBIBYTES));
    }

    /** Text that needs no decoding. */
    public static TextFile of(String name, String text) {
        return new TextFile(name, tidy(name, text), List.of());
    }

    public static TextFile decode(String name, byte[] bytes) {
        Place place = new Place(name, 0);
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw place.error("is a workbook or an archive, but must be text; save a table as \"CSV UTF-8\"");
        }
        if (startsWith(bytes, 0x1f, 0x8b)) {
            throw place.error("is compressed with gzip, but must be text; unpack it first");
        }
        Charset marked = markedEncoding(bytes);
        if (marked != null) {
            return of(
                    name,
                    strictly(bytes, marked)
                            .orElseThrow(
                                    () -> place.error("starts as " + marked + " text, but is damaged or cut short")));
        }
        Optional<String> unicode = strictly(bytes, StandardCharsets.UTF_8);
        if (unicode.isPresent()) {
            return of(name, unicode.get());
        }
        Charset declared = declaredEncoding(bytes, place);
        if (declared != null) {
            return of(
                    name,
                    strictly(bytes, declared)
                            .orElseThrow(() -> place.error("is not " + declared + " text, as its encoding line says")));
        }
        refuseMixedEncodings(name, bytes);
        return assumeWesternCodePage(name, bytes);
    }

    /** Text in a code page hardly ever passes for UTF-8, so a file that mostly does is UTF-8 with a flaw. */
    private static void refuseMixedEncodings(String name, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long flaws = text.chars().filter(c -> c == UNDECODABLE).count();
        if (text.chars().filter(c -> c > 0x7f).count() >= 2 * flaws) {
            int line = (int)
                    text.substring(0, text.indexOf(UNDECODABLE) + 1).lines().count();
            throw new Place(name, line).error("is not UTF-8 here, though other parts are; " + REMEDY);
        }
    }

    /** Bytes do not tell code pages apart, so the user is shown what was made of them. */
    private static TextFile assumeWesternCodePage(String name, byte[] bytes) {
        String text = tidy(name, new String(bytes, Charset.forName("windows-1252")));
        List<String> warnings = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            Place place = new Place(name, ++number);
            if (line.startsWith("#") || isAscii(line)) {
                continue;
            }
            if (line.indexOf(UNDECODABLE) >= 0) {
                throw place.error("is neither UTF-8 nor Windows-1252 text; " + REMEDY);
            }
            if (warnings.isEmpty()) {
                warnings.add(place.message("is not UTF-8, and was read in the encoding Windows-1252 as "
                        + Terminal.quoted(line) + "; if that is wrong, " + REMEDY));
            }
        }
        return new TextFile(name, text, List.copyOf(warnings));
    }

    /** By the byte-order mark or, without one, by the zero bytes that ASCII has in UTF-16. */
    private static @Nullable Charset markedEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return StandardCharsets.UTF_8;
        }
        int sample = Math.min(bytes.length, 1024);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[1] - zeros[0]) > sample) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static @Nullable Charset declaredEncoding(byte[] bytes, Place place) {
        String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        Matcher line = Pattern.compile("(?im)^\"?#.*coding[:=] *([\\w.-]+)").matcher(head);
        if (!line.find()) {
            return null;
        }
        try {
            return Charset.forName(line.group(1));
        } catch (IllegalArgumentException unknown) {
            throw place.error("names the encoding " + Terminal.quoted(line.group(1))
                    + ", which is unknown; use a name like windows-1251, macroman or gbk");
        }
    }

    private static Optional<String> strictly(byte[] bytes, Charset encoding) {
        try {
            return Optional.of(
                    encoding.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException mismatch) {
            return Optional.empty();
        }
    }

    private static String tidy(String name, String decoded) {
        if (decoded.indexOf(0) >= 0) {
            throw new Place(name, 0).error("holds binary data, but must be text");
        }
        String text = decoded.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        if (!text.isEmpty() && text.charAt(text.length() - 1) == DOS_END_OF_FILE) {
            text = text.substring(0, text.length() - 1);
        }
        // Files that were joined have byte-order marks in the middle too.
        return isAscii(text)
                ? text
                : Normalizer.normalize(text.replace(String.valueOf(BYTE_ORDER_MARK), ""), Normalizer.Form.NFC);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
