package io.walras.runs.format;

import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * One column of results, without loss: its version, kind, name and length, the dictionary if it holds labels, then its
 * codes or doubles as planes. Plane k holds byte k of every value, lowest first, as a zlib stream. Signs and exponents
 * then pack tightly, and no time goes on the last digits, which are noise.
 */
public final class ColumnFormat {
    private static final int VERSION = 1;
    private static final char LABELS = 'L';
    private static final char FIGURES = 'F';
    private static final int SAMPLE = 1 << 14;

    private ColumnFormat() {}

    public static byte[] encode(ResultColumn column) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            out.writeByte(column instanceof Labels ? LABELS : FIGURES);
            Frames.writeText(out, column.name());
            out.writeInt(column.size());
            long[] words = new long[column.size()];
            if (column instanceof Labels labels) {
                Frames.writeList(out, labels.dictionary(), Frames::writeText);
                Arrays.setAll(words, labels::code);
            } else if (column instanceof Figures figures) {
                Arrays.setAll(words, row -> Double.doubleToLongBits(figures.value(row)));
            }
            writePlanes(words, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static ResultColumn decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Versions.require(in.readByte(), VERSION);
            boolean labels = in.readByte() == LABELS;
            String name = Frames.readText(in);
            int size = in.readInt();
            List<String> dictionary = labels ? Frames.readList(in, Frames::readText) : List.of();
            long[] words = readPlanes(size, in);
            if (labels) {
                int[] codes = new int[size];
                Arrays.setAll(codes, row -> (int) words[row]);
                return new Labels(name, dictionary, codes);
            }
            double[] values = new double[size];
            Arrays.setAll(values, row -> Double.longBitsToDouble(words[row]));
            return new Figures(name, values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves out the highest planes where they are all zero. */
    private static void writePlanes(long[] words, DataOutput out) throws IOException {
        long used = Arrays.stream(words).reduce(0, (one, other) -> one | other);
        int planes = Long.BYTES - Long.numberOfLeadingZeros(used) / Byte.SIZE;
        out.writeByte(planes);
        byte[] plane = new byte[words.length];
        for (int k = 0; k < planes; k++) {
            for (int row = 0; row < words.length; row++) {
                plane[row] = (byte) (words[row] >>> (Byte.SIZE * k));
            }
            boolean noise =
                    plane.length > 2 * SAMPLE && deflate(plane, SAMPLE, Deflater.BEST_SPEED).length > SAMPLE / 2;
            Frames.writeBytes(out, deflate(plane, plane.length, noise ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED));
        }
    }

    private static long[] readPlanes(int size, DataInput in) throws IOException {
        long[] words = new long[size];
        byte[] plane = new byte[size];
        int planes = in.readByte();
        for (int k = 0; k < planes; k++) {
            try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(Frames.readBytes(in)))) {
                // Reading on to the end makes zlib compare its checksum.
                if (packed.readNBytes(plane, 0, size) < size || packed.read() >= 0) {
                    throw new IOException("A stored column does not have the " + size + " rows that it should.");
                }
            }
            for (int row = 0; row < size; row++) {
                words[row] |= Byte.toUnsignedLong(plane[row]) << (Byte.SIZE * k);
            }
        }
        return words;
    }

    private static byte[] deflate(byte[] bytes, int length, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(level);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, SAMPLE)) {
            out.write(bytes, 0, length);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
