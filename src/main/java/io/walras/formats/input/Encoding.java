package io.walras.formats.input;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Finds how a file's text is encoded: by its byte-order mark, else as UTF-16 or UTF-8 if it is, else Windows-1252. */
public final class Encoding {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char UNREADABLE = '\uFFFD';
    private static final int HEAD = 256;
    private static final int LONGEST_SAMPLE = 40;
    private static final String FIX = "Save the file as UTF-8 (in Excel, as CSV UTF-8).";

    /** Western words seldom have four such letters in a row; words in other code pages, misread, have little else. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F]{4}|\\uFFFD");

    private static final ByteOrderMark[] MARKS = {
        ByteOrderMark.UTF_8,
        ByteOrderMark.UTF_32LE,
        ByteOrderMark.UTF_32BE,
        ByteOrderMark.UTF_16LE,
        ByteOrderMark.UTF_16BE
    };

    private record Word(int line, String text) {}

    private Encoding() {}

    public static Charset of(InputFile file, ImportContext reading) throws IOException {
        Charset charset = unicode(file);
        if (decodes(file, charset)) {
            return charset;
        }
        Word broken = firstWord(file, charset, Pattern.compile(String.valueOf(UNREADABLE)))
                .orElse(new Word(0, ""));
        Cell at = new Cell(0, file.stem(), broken.line(), "");
        if (marked(file).isPresent() || !charset.equals(StandardCharsets.UTF_8) || isPartlyUtf8(file)) {
            throw new BadInputException(
                    at,
                    "The file's encoding is " + charset + ", but " + Names.quote(broken.text())
                            + " is not. Type it again. " + FIX);
        }
        if (firstWord(file, WINDOWS_1252, NOT_WESTERN).isPresent()) {
            throw new BadInputException(
                    at, "The file's encoding is neither UTF-8 nor Windows-1252, or it is not text. " + FIX);
        }
        String sample = firstWord(file, WINDOWS_1252, Pattern.compile("[^\\x00-\\x7F]"))
                .map(Word::text)
                .orElse("");
        reading.warn(
                at,
                "The file's encoding is not UTF-8, so it was read as Windows-1252, which gives " + Names.quote(sample)
                        + ". If that is wrong, save it as UTF-8.");
        return WINDOWS_1252;
    }

    /** The form of Unicode that the file is in, if it is in one. */
    public static Charset unicode(InputFile file) throws IOException {
        return marked(file).orElse(unmarked(file.head(HEAD)));
    }

    /** The text after any byte-order mark. */
    public static Reader open(InputFile file, Charset charset) throws IOException {
        return new InputStreamReader(withoutMark(file), charset);
    }

    private static BOMInputStream withoutMark(InputFile file) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(file.open())
                .setByteOrderMarks(Arrays.copyOf(MARKS, MARKS.length))
                .get();
    }

    private static Optional<Charset> marked(InputFile file) throws IOException {
        try (BOMInputStream in = withoutMark(file)) {
            return Optional.ofNullable(in.getBOMCharsetName()).map(Charset::forName);
        }
    }

    /** A header is mostly ASCII, so in UTF-16 every other byte of it is zero. */
    private static Charset unmarked(byte[] head) {
        if (isMostlyZero(head, 1) == isMostlyZero(head, 0)) {
            return StandardCharsets.UTF_8;
        }
        return isMostlyZero(head, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isMostlyZero(byte[] head, int parity) {
        return IntStream.range(0, head.length)
                        .filter(i -> i % 2 == parity && head[i] == 0)
                        .count()
                > head.length / 6;
    }

    private static boolean decodes(InputFile file, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(withoutMark(file), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Whether some word is sound UTF-8 beyond ASCII, which text in a code page hardly ever is. */
    private static boolean isPartlyUtf8(InputFile file) throws IOException {
        Pattern sound = Pattern.compile("^(?!.*\\uFFFD).*[^\\x00-\\x7F]");
        return firstWord(file, StandardCharsets.UTF_8, sound).isPresent();
    }

    /** The first word that is not plain ASCII and has the pattern in it. */
    private static Optional<Word> firstWord(InputFile file, Charset charset, Pattern pattern) throws IOException {
        try (Reader text = open(file, charset)) {
            StringBuilder word = new StringBuilder();
            char[] buffer = new char[1 << 13];
            boolean ascii = true;
            int line = 1;
            char last = 0;
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; last = buffer[i++]) {
                    char c = buffer[i];
                    boolean breaks = c <= ' ' || c == ',' || c == ';' || c == '"';
                    if (breaks || word.length() == LONGEST_SAMPLE) {
                        if (!ascii && pattern.matcher(word).find()) {
                            return Optional.of(new Word(line, word.toString()));
                        }
                        word.setLength(0);
                        ascii = true;
                    }
                    if (!breaks) {
                        word.append(c);
                        ascii &= c <= 0x7F;
                    }
                    line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
                }
            }
            return !ascii && pattern.matcher(word).find()
                    ? Optional.of(new Word(line, word.toString()))
                    : Optional.empty();
        }
    }
}
