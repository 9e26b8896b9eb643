package io.walras.formats.matpower;

import io.walras.tables.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A MATLAB value, which is never changed. Rows may differ in length until something is worked out from them, so that
 * the case can name the one at fault. Positions count from 0.
 *
 * @param logical whether it came from a comparison, and so as a subscript marks positions and does not list them
 */
record MatlabMatrix(List<MatrixRow> rows, boolean logical) {
    static final MatlabMatrix EMPTY = new MatlabMatrix(List.of(), false);
    static final String NOT_ARITHMETIC = "is more than arithmetic, or is not closed";
    private static final String MISFIT = "joins matrices whose sizes do not agree";

    static MatlabMatrix of(Cell at, double... numbers) {
        return numbers.length == 0 ? EMPTY : new MatlabMatrix(List.of(new MatrixRow(at, numbers, "")), false);
    }

    static MatlabMatrix ofText(Cell at, String text) {
        return new MatlabMatrix(List.of(new MatrixRow(at, new double[] {Double.NaN}, text)), false);
    }

    /** Side by side, as in [a, b]. */
    static MatlabMatrix beside(List<MatlabMatrix> all) {
        List<MatlabMatrix> parts =
                all.stream().filter(part -> part.height() > 0).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? EMPTY : parts.get(0);
        }
        MatlabMatrix first = parts.get(0);
        require(parts.stream().allMatch(part -> part.height() == first.height()), MISFIT);
        List<MatrixRow> rows = new ArrayList<>(first.height());
        for (int i = 0; i < first.height(); i++) {
            int width = 0;
            for (MatlabMatrix part : parts) {
                width += part.rows.get(i).size();
            }
            double[] numbers = new double[width];
            int filled = 0;
            for (MatlabMatrix part : parts) {
                double[] more = part.rows.get(i).numbers();
                System.arraycopy(more, 0, numbers, filled, more.length);
                filled += more.length;
            }
            rows.add(new MatrixRow(
                    first.rows.get(i).at(), numbers, first.rows.get(i).text()));
        }
        return new MatlabMatrix(rows, parts.stream().allMatch(MatlabMatrix::logical));
    }

    int height() {
        return rows.size();
    }

    int width() {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        require(rows.stream().allMatch(row -> row.size() == width), "uses a matrix whose rows differ in length");
        return width;
    }

    long count() {
        long count = 0;
        for (MatrixRow row : rows) {
            count += row.size();
        }
        return count;
    }

    boolean isScalar() {
        return rows.size() == 1 && rows.get(0).size() == 1;
    }

    double scalar() {
        require(isScalar(), "needs a single number where it has a matrix");
        return get(0, 0);
    }

    /** Column by column, which is MATLAB's order. */
    double[] elements() {
        double[] elements = new double[height() * width()];
        Arrays.setAll(elements, k -> get(k % height(), k / height()));
        return elements;
    }

    /** The positions that it picks as a subscript. */
    int[] positions() {
        double[] elements = elements();
        if (logical) {
            return IntStream.range(0, elements.length)
                    .filter(k -> elements[k] != 0)
                    .toArray();
        }
        require(
                Arrays.stream(elements).allMatch(k -> k >= 1 && k == Math.rint(k)),
                "has a subscript that is not a whole number from 1");
        return Arrays.stream(elements).mapToInt(k -> (int) k - 1).toArray();
    }

    MatlabMatrix asLogical() {
        return new MatlabMatrix(rows, true);
    }

    MatlabMatrix map(DoubleUnaryOperator function) {
        return build(height(), width(), (i, j) -> function.applyAsDouble(get(i, j)));
    }

    /** Element by element. A side of length 1 is repeated to fit the other. */
    MatlabMatrix combine(MatlabMatrix other, DoubleBinaryOperator operator) {
        int width = width();
        int otherWidth = other.width();
        require(fit(height(), other.height()) && fit(width, otherWidth), MISFIT);
        return (height() == 1 ? other : this)
                .build(
                        height() == 1 ? other.height() : height(),
                        width == 1 ? otherWidth : width,
                        (i, j) -> operator.applyAsDouble(
                                get(i % height(), j % width), other.get(i % other.height(), j % otherWidth)));
    }

    MatlabMatrix transpose() {
        return new MatlabMatrix(build(width(), height(), (i, j) -> get(j, i)).rows, logical);
    }

    MatlabMatrix select(int[] down, int[] across) {
        requireWithin(down, height());
        requireWithin(across, width());
        return build(down.length, across.length, (i, j) -> get(down[i], across[j]));
    }

    /** With these rows and columns set. It grows with zeros to hold them. */
    MatlabMatrix with(int[] down, int[] across, MatlabMatrix value, Cell at) {
        boolean isLine = down.length == 1 || across.length == 1;
        require(
                value.isScalar()
                        || (value.count() == (long) down.length * across.length
                                && (value.height() == down.length
                                        || value.height() == 0
                                        || (isLine && (value.height() == 1 || value.width() == 1)))),
                MISFIT);
        int width = Math.max(width(), extent(across));
        List<MatrixRow> changed = new ArrayList<>();
        for (MatrixRow row : rows) {
            changed.add(new MatrixRow(row.at(), Arrays.copyOf(row.numbers(), width), row.text()));
        }
        for (int i = extent(down) - height(); i > 0; i--) {
            changed.add(new MatrixRow(at, new double[width], ""));
        }
        double[] elements = value.elements();
        for (int j = 0; j < across.length; j++) {
            for (int i = 0; i < down.length; i++) {
                changed.get(down[i]).numbers()[across[j]] = elements[(j * down.length + i) % elements.length];
            }
        }
        return new MatlabMatrix(changed, false);
    }

    MatlabMatrix withoutRows(int[] down) {
        requireWithin(down, height());
        BitSet dropped = new BitSet();
        IntStream.of(down).forEach(dropped::set);
        return new MatlabMatrix(
                IntStream.range(0, height())
                        .filter(i -> !dropped.get(i))
                        .mapToObj(rows::get)
                        .toList(),
                logical);
    }

    /** The length that holds these positions. */
    static int extent(int[] positions) {
        return IntStream.of(positions).max().orElse(-1) + 1;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new UnreadableCode(otherwise);
        }
    }

    private interface Elements {
        double at(int row, int column);
    }

    /** The new rows take the lines of these, as far as they go. */
    private MatlabMatrix build(int height, int width, Elements elements) {
        List<MatrixRow> built = new ArrayList<>(height);
        for (int i = 0; i < height && width > 0; i++) {
            double[] numbers = new double[width];
            for (int j = 0; j < width; j++) {
                numbers[j] = elements.at(i, j);
            }
            built.add(new MatrixRow(rows.get(Math.min(i, height() - 1)).at(), numbers, ""));
        }
        return new MatlabMatrix(built, false);
    }

    private double get(int row, int column) {
        return rows.get(row).numbers()[column];
    }

    private static boolean fit(int one, int other) {
        return one == other || one == 1 || other == 1;
    }

    private static void requireWithin(int[] positions, int length) {
        require(extent(positions) <= length, "has a subscript past the end of its matrix");
    }
}
