package io.walras.formats.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.walras.formats.csv.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes tables as CSV: UTF-8, commas and decimal points. */
final class CsvOutput {
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);
    private static final int LONGEST_FILE_NAME = 60;

    private CsvOutput() {}

    static void write(OutputTable table, OutputStream out) throws IOException {
        if (table.needsByteOrderMark()) {
            out.write(BYTE_ORDER_MARK);
        }
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(table.header().stream().map(FormulaGuard::guard).toList());
        if (table instanceof OutputTable.Result result) {
            csv.flush();
            ResultRows.write(result.table(), out);
            out.flush();
            return;
        }
        String[] cells = new String[table.header().size()];
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < cells.length; column++) {
                cells[column] = FormulaGuard.guard(table.text(row, column));
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    static void folder(List<? extends OutputTable> tables, Path folder) throws IOException {
        Files.createDirectories(folder);
        Set<String> taken = new HashSet<>();
        for (OutputTable table : tables) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(fileName(table, taken)))) {
                write(table, out);
            }
        }
    }

    static void zip(List<? extends OutputTable> tables, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Set<String> taken = new HashSet<>();
            for (OutputTable table : tables) {
                zip.putNextEntry(new ZipEntry(fileName(table, taken)));
                write(table, zip);
            }
        }
    }

    private static String fileName(OutputTable table, Set<String> taken) {
        return safeName(table.name(), LONGEST_FILE_NAME, taken) + ".csv";
    }

    /** A name for a file or a sheet that is no path, suits every system, and is not taken yet. */
    static String safeName(String name, int longest, Set<String> taken) {
        String safe = name.replaceAll("[^\\p{L}\\p{M}\\p{N} _()-]", "_").strip();
        safe = safe.isEmpty() ? "table" : safe;
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String candidate = safe.substring(0, Math.min(safe.length(), longest - suffix.length())) + suffix;
            if (taken.add(candidate.toLowerCase(Locale.ROOT))) {
                return candidate;
            }
        }
    }
}
