package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads a workbook of Excel 97 to 2003, record by record, with Apache POI. */
final class XlsInput {
    private final Cell at;
    private final ImportContext reading;
    private final SharedParts shared;
    /** By where they start, which is the order in which they are stored. */
    private final Map<Integer, String> sheetNames = new TreeMap<>();

    private boolean savedByLibreOffice;

    private XlsInput(InputFile file, ImportContext reading) {
        this.at = Cell.of(file.name());
        this.reading = reading;
        this.shared = new SharedParts(at);
    }

    static List<Grid> read(InputFile file, ImportContext reading) throws IOException {
        ImportContext.checkBytes(Cell.of(file.name()), file.size(), Limits.UPLOAD_BYTES, "in a file");
        try (POIFSFileSystem container = BiffRecords.open(file)) {
            return new XlsInput(file, reading).grids(container);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException damaged) {
            // The library tells of damage by many kinds of exception.
            throw new IOException(damaged);
        }
    }

    private List<Grid> grids(POIFSFileSystem container) throws IOException {
        BiffRecords records = new BiffRecords(container.getRoot());
        while (records.next()) {
            readShared(records.id(), records.content());
        }
        XlsSheet.Formulas formulas = savedByLibreOffice
                ? XlsSheet.Formulas.CALCULATED
                : hasFormulaWithValue(new BiffRecords(container.getRoot()))
                        ? XlsSheet.Formulas.SOME_CALCULATED
                        : XlsSheet.Formulas.NONE_CALCULATED;
        List<Grid> grids = new ArrayList<>();
        for (String name : sheetNames.values()) {
            if (!records.nextSheet()) {
                throw new BadInputException(at, "The sheet " + name + " is missing. Save the workbook again.");
            }
            Grid grid = new Grid(name, Grid.Separator.WORKBOOK, reading);
            new XlsSheet(grid, shared, formulas, reading).read(records);
            grids.add(grid);
        }
        return grids;
    }

    private void readShared(short id, RecordInputStream in) {
        switch (id) {
            case BoundSheetRecord.sid -> {
                BoundSheetRecord sheet = new BoundSheetRecord(in);
                sheetNames.put(sheet.getPositionOfBof(), Grid.clean(sheet.getSheetname()));
                ImportContext.check(at, sheetNames.size(), Limits.FILES, "sheets");
            }
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                shared.addFormat(format.getIndexCode(), format.getFormatString());
            }
            case ExtendedFormatRecord.sid -> shared.addStyle(new ExtendedFormatRecord(in).getFormatIndex());
            case DateWindow1904Record.sid -> shared.countDatesFrom1904(in.readShort() == 1);
            case WriteAccessRecord.sid -> savedByLibreOffice = isLibreOffice(in.readRemainder());
            case SSTRecord.sid -> readStrings(in);
            default -> {}
        }
    }

    /** It names itself where Excel names the user, after a length and a flag. */
    private static boolean isLibreOffice(byte[] user) {
        return new String(user, StandardCharsets.ISO_8859_1).startsWith("\4\0\0Calc");
    }

    /** Some programs state more strings than they write. */
    private void readStrings(RecordInputStream in) {
        in.readInt();
        for (int left = in.readInt();
                left > 0 && (in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid));
                left--) {
            shared.addString(new UnicodeString(in).getString());
        }
    }

    private boolean hasFormulaWithValue(BiffRecords records) throws IOException {
        for (int part = 0; part <= sheetNames.size() && (part == 0 || records.nextSheet()); part++) {
            while (records.next()) {
                if (records.id() == FormulaRecord.sid && XlsSheet.hasValue(new FormulaRecord(records.content()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
