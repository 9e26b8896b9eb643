package io.walras.formats.workbook;

import com.fasterxml.aalto.UncheckedStreamException;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * Reads a workbook into a grid for each sheet. Each format is read as it streams by, because the libraries that load
 * one hold a cell, a row or the shared strings whole before a limit can be applied.
 */
public final class WorkbookInput {
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private WorkbookInput() {}

    /** Whether a zip's entries are those of an .xlsx or an .ods. */
    public static boolean isWorkbook(List<InputFile> entries) {
        return XlsxInput.isWorkbook(entries) || OdsInput.isWorkbook(entries);
    }

    public static List<Grid> read(InputFile file, List<InputFile> entries, ImportContext reading) throws IOException {
        try {
            return XlsxInput.isWorkbook(entries)
                    ? XlsxInput.read(file, entries, reading)
                    : OdsInput.read(file, entries, reading);
        } catch (XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException
                | DateTimeException
                | UncheckedStreamException e) {
            throw new IOException(e);
        }
    }

    /** Whether a file starts like an .xls, which is no zip. */
    public static boolean isBinary(InputFile file) throws IOException {
        return Arrays.equals(file.head(COMPOUND_FILE.length), COMPOUND_FILE);
    }

    public static List<Grid> readBinary(InputFile file, ImportContext reading) throws IOException {
        return XlsInput.read(file, reading);
    }

    static InputFile.Unsupported hasPassword() {
        return new InputFile.Unsupported("The workbook has a password. Save it without one.");
    }
}
