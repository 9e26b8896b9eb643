package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Fills a grid from one sheet of an .xls, whose cells may come in any order. */
final class XlsSheet {
    /** The format cannot leave a formula's value out, so whether 0 or "" is a result has to be told from the others. */
    enum Formulas {
        CALCULATED,
        SOME_CALCULATED,
        NONE_CALCULATED
    }

    private final Grid grid;
    private final SharedParts shared;
    private final Formulas formulas;
    private final ImportContext reading;
    private final NavigableMap<Integer, @Nullable String[]> rows = new TreeMap<>();
    private final List<MergedCells> merged = new ArrayList<>();
    private @Nullable FormulaRecord awaitingText;

    XlsSheet(Grid grid, SharedParts shared, Formulas formulas, ImportContext reading) {
        this.grid = grid;
        this.shared = shared;
        this.formulas = formulas;
        this.reading = reading;
    }

    /** Whether its saved value is other than 0 and "". */
    static boolean hasValue(FormulaRecord formula) {
        return formula.getCachedResultTypeEnum() == CellType.NUMERIC
                ? formula.getValue() != 0
                : formula.getCachedResultTypeEnum() != CellType.STRING || formula.hasCachedResultString();
    }

    void read(BiffRecords records) throws IOException {
        while (records.next()) {
            readRecord(records.id(), records.content());
        }
        for (Map.Entry<Integer, @Nullable String[]> row; (row = rows.pollFirstEntry()) != null; ) {
            for (int column = 0; column < row.getValue().length; column++) {
                String text = row.getValue()[column];
                grid.add(row.getKey() + 1, column, text == null ? "" : text);
            }
            grid.endLine(row.getKey() + 1, Limits.COLUMNS);
        }
        merged.forEach(block -> block.fill(grid));
    }

    private void readRecord(short id, RecordInputStream in) {
        switch (id) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                put(cell, shared.string(cell.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                put(cell, number(cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                put(cell, number(cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                MulRKRecord cells = new MulRKRecord(in);
                for (int k = 0; k < cells.getNumColumns(); k++) {
                    put(cells.getRow(), cells.getFirstColumn() + k, number(cells.getRKNumberAt(k), cells.getXFAt(k)));
                }
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isError() ? error(cell.getErrorValue()) : flag(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> readFormula(new FormulaRecord(in));
            case StringRecord.sid -> {
                if (awaitingText != null) {
                    put(awaitingText, new StringRecord(in).getString());
                }
            }
            case MergeCellsRecord.sid -> readMerged(new MergeCellsRecord(in));
            case UncalcedRecord.sid -> SavedValues.doubt(grid, reading);
            default -> {}
        }
    }

    /** A text that a formula gives follows in a record of its own. */
    private void readFormula(FormulaRecord formula) {
        awaitingText = formula.hasCachedResultString() ? formula : null;
        if (formulas != Formulas.CALCULATED && mayBePlaceholder(formula)) {
            if (formulas == Formulas.NONE_CALCULATED) {
                put(formula, Grid.UNCALCULATED);
                return;
            }
            if (formula.isCalcOnLoad()) {
                SavedValues.doubt(grid, reading);
            }
        }
        put(
                formula,
                switch (formula.getCachedResultTypeEnum()) {
                    case NUMERIC -> number(formula.getValue(), formula.getXFIndex());
                    case BOOLEAN -> flag(formula.getCachedBooleanValue());
                    case ERROR -> error(formula.getCachedErrorValue());
                    default -> formula.hasCachedResultString() ? Grid.UNCALCULATED : "";
                });
    }

    /** Scripts save 0 and ask for it to be calculated, or save "" for a formula that has no "" in it. */
    private static boolean mayBePlaceholder(FormulaRecord formula) {
        return !hasValue(formula)
                && (formula.getCachedResultTypeEnum() == CellType.NUMERIC
                        ? formula.isCalcOnLoad()
                        : !formula.isSharedFormula()
                                && Arrays.stream(formula.getParsedExpression())
                                        .noneMatch(part -> part instanceof StringPtg text
                                                && text.getValue().isEmpty()));
    }

    private void readMerged(MergeCellsRecord blocks) {
        for (int k = 0; k < blocks.getNumAreas(); k++) {
            CellRangeAddress block = blocks.getAreaAt(k);
            reading.spendMemory(Grid.BYTES_PER_ROW);
            merged.add(new MergedCells(
                    block.getFirstRow() + 1, block.getFirstColumn(), block.getLastRow() + 1, block.getLastColumn()));
        }
    }

    private String number(double value, short style) {
        return shared.number(Double.toString(value), Short.toUnsignedInt(style));
    }

    private static String flag(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private void put(CellValueRecordInterface cell, String text) {
        put(cell.getRow(), Short.toUnsignedInt(cell.getColumn()), text);
    }

    private void put(int row, int column, String text) {
        ImportContext.check(grid.at(row + 1), column + 1L, Limits.COLUMNS, "columns in a table");
        ImportContext.check(grid.at(row + 1), text.length(), Limits.CELL_LENGTH, "characters in a cell");
        @Nullable String[] cells = rows.getOrDefault(row, new String[0]);
        if (column >= cells.length) {
            reading.spendMemory(Grid.BYTES_PER_ROW + 8L * (column + 1 - cells.length));
            cells = Arrays.copyOf(cells, Math.max(column + 1, 2 * cells.length));
            rows.put(row, cells);
        }
        reading.spendMemory(Grid.BYTES_PER_TEXT + text.length());
        cells[column] = text;
    }
}
