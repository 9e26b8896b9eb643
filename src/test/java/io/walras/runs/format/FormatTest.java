package io.walras.runs.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final List<Sheet> SHEETS = List.of(
            new Sheet(
                    "nodes",
                    List.of("node", "latitude", ""),
                    List.of(new Row(7, List.of("አዲስ \"🌾\"\n", "", "001")), new Row(2, List.of()))),
            new Sheet("periods", List.of("period", "parent"), List.of()));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1000, 70_000})
    void figuresComeBackBitForBit(int size) {
        double[] awkward = {Double.NaN, -0.0, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, 0};
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, size)
                .mapToDouble(row -> row < awkward.length ? awkward[row] : random.nextDouble(-1e9, 1e9))
                .toArray();

        Figures read = (Figures) ColumnFormat.decode(ColumnFormat.encode(new Figures("price", values)));

        assertThat(read.name()).isEqualTo("price");
        assertThat(IntStream.range(0, read.size()).mapToDouble(read::value).toArray())
                .isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 256, 257, 70_000})
    void labelsComeBackHoweverManyThereAre(int size) {
        List<String> names = IntStream.range(0, size).mapToObj(i -> "é" + i).toList();
        Labels labels = new Labels(
                "node", names, IntStream.range(0, size).map(i -> size - 1 - i).toArray());

        assertThat(texts(ColumnFormat.decode(ColumnFormat.encode(labels)))).isEqualTo(texts(labels));
    }

    @Test
    void aDamagedColumnIsRefused() {
        byte[] bytes = ColumnFormat.encode(new Figures("price", new double[] {1, 2, 3}));
        bytes[bytes.length - 1] ^= 1;

        assertThatThrownBy(() -> ColumnFormat.decode(bytes)).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aLaterFormatAsksForAnUpgrade() {
        assertThatThrownBy(() -> ColumnFormat.decode(new byte[] {2, 'F'})).hasMessageContaining("Upgrade Walras");
    }

    @Test
    void sheetsComeBackAsTyped() {
        assertThat(LayerFormat.decode(LayerFormat.encode(SHEETS))).isEqualTo(SHEETS);
    }

    @Test
    void movingTextBetweenCellsChangesTheHash() {
        assertThat(LayerFormat.hash(List.of(Sheet.of("t", List.of("a", "b"), List.of(List.of("1", "23"))))))
                .isNotEqualTo(LayerFormat.hash(List.of(Sheet.of("t", List.of("a", "b"), List.of(List.of("12", "3"))))));
    }

    /** These bytes are in users' databases. Never change them; add those of a new version beside them. */
    @Test
    void versionOneStaysReadable() {
        Base64.Decoder base64 = Base64.getDecoder();
        byte[] figures = base64.decode(
                "AUYAAAAFcHJpY2UAAAACCAAAAAp4AWNgAAAAAgABAAAACngBY2AAAAACAAEAAAAKeAFjYAAAAAIAAQAAAAp4AWNgAAAAAgABAAAACngBY2AAAAACAAEAAAAKeAFjYAAAAAIAAQAAAAp4AfvxAwAC6gHxAAAACngBs68HAAD/AL8=");
        byte[] labels = base64.decode("AUwAAAAEbm9kZQAAAAMAAAACAAAAAUEAAAABQgEAAAALeAFjYGQAAAAFAAI=");
        byte[] layer = base64.decode(
                "H4sIAAAAAAAA/4s21IlWystPSS1WgjKUdJRyEksyS0rBTKVYnWhzHaWHXQsedm962LFVIUYpptTFwtgZSLoZuwJ5eSBVOkoGBoYgtUaxQEKpILUoMz8FbCSECVRQkFiUmleiFBsbCwC5Ajz2dAAAAA==");

        assertThat(texts(ColumnFormat.decode(figures))).containsExactly("1.5", "");
        assertThat(texts(ColumnFormat.decode(labels))).containsExactly("A", "B", "A");
        assertThat(LayerFormat.decode(layer)).isEqualTo(SHEETS);
    }

    private static List<String> texts(ResultColumn column) {
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }
}
