package io.walras.formats.workbook;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.SourceReader;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.junit.jupiter.api.Test;

public class XlsTest extends WorkbookTest {
    @Override
    HSSFWorkbook create() {
        return new HSSFWorkbook();
    }

    public static byte[] sample() throws IOException {
        return nodes(List.of("A", "Å"));
    }

    private static byte[] nodes(List<String> names) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("nodes");
            sheet.createRow(0).createCell(0).setCellValue("node");
            names.forEach(name ->
                    sheet.createRow(sheet.getLastRowNum() + 1).createCell(0).setCellValue(name));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] locked(String password) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password);
        try {
            return sample();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static Imported open(byte[] bytes) {
        return read(InputFile.of("model.xls", bytes));
    }

    @Test
    void textsGoOnOverManyRecords() throws IOException {
        List<String> names = IntStream.range(0, 3000)
                .mapToObj(i -> (i % 3 == 0 ? "ደሴ " : "Dessie ") + i)
                .toList();

        assertThat(lines(open(nodes(names)), "nodes")).hasSize(3001).endsWith(names.toArray(String[]::new));
    }

    @Test
    void aPublishersTableMayBeOneToo() throws IOException {
        assertThat(SourceReader.read(InputFile.of("prices.xls", sample()), "", 1)
                        .rows())
                .hasSize(2);
    }

    @Test
    void protectionIsNoPassword() throws IOException {
        byte[] secret = locked("secret");

        assertThat(lines(open(locked(Decryptor.DEFAULT_PASSWORD)), "nodes")).containsExactly("node", "A", "Å");
        assertRefused(() -> open(secret)).contains("model.xls", "has a password");
    }

    @Test
    void theLimitsHold() throws IOException {
        byte[] wordy = nodes(List.of("a".repeat(10_001)));

        assertRefused(() -> open(wordy)).contains("nodes, row 2", "10,000 characters in a cell");
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        byte[] half = Arrays.copyOf(sample(), 2048);

        assertRefused(() -> open(half)).contains("damaged or cut short");
    }
}
