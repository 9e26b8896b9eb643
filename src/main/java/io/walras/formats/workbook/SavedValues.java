package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.tables.Cell;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;

/**
 * What to make of formulas' saved values in a workbook that asks to be calculated on opening. A script that writes a
 * formula cannot work it out, and saves 0 or nothing unless it is told the value.
 */
final class SavedValues {
    private SavedValues() {}

    static boolean isPlaceholder(String saved) {
        return saved.isBlank() || saved.strip().matches("0(\\.0*)?");
    }

    /**
     * Whether a formula that has no value is a rule's or an indicator's, such as =generation.output, which was typed
     * with its = and so not kept as text. No spreadsheet has such names.
     */
    static boolean isOfMeasures(String formula) {
        try {
            return !FormulaParser.parse(formula).references().isEmpty();
        } catch (FormulaException spreadsheets) {
            return false;
        }
    }

    static void doubt(Grid sheet, ImportContext reading) {
        reading.warn(
                Cell.of(sheet.name()),
                "The workbook is marked as not yet calculated, so the values saved with its formulas may be out of date."
                        + " Recalculate it in a spreadsheet and save it again.");
    }
}
