package io.walras.formats.normalise;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.normalise.UnitMatcher.Verdict;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Money;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;

/** Brings the numbers under a header's unit into their column's own unit, or says why that cannot be done. */
final class UnitConversion {
    /** Few enough that 1.1 GW gives 1100 MW and not 1100.0000000000002. */
    private static final MathContext DIGITS = new MathContext(15);

    private final RawTable draft;
    private final int index;
    private final String unit;
    private final Cell at;
    private final ImportContext reading;

    private UnitConversion(RawTable draft, int index, ImportContext reading) {
        this.draft = draft;
        this.index = index;
        this.unit = draft.headings().get(index).unit();
        this.at = draft.at(0, index);
        this.reading = reading;
    }

    static void apply(RawTable draft, Set<String> commodityUnits, ImportContext reading) {
        for (int index : draft.numberColumns()) {
            Heading heading = draft.headings().get(index);
            Column column = heading.column();
            if (column != null && !heading.unit().isEmpty()) {
                new UnitConversion(draft, index, reading).convertTo(column.unit(), commodityUnits);
            }
        }
    }

    private void convertTo(String own, Set<String> commodityUnits) {
        Verdict verdict = UnitMatcher.compare(unit, own, commodityUnits);
        String clash = "The header gives the unit " + Names.quote(unit)
                + (own.equals(UnitMatcher.ANY)
                        ? ""
                        : own.isEmpty() ? ", but the column has none" : ", but the column is in " + spell(own))
                + ". ";
        if (verdict instanceof Verdict.Convertible convertible) {
            scale(convertible.factor());
        } else if (verdict instanceof Verdict.Contradictory) {
            reading.refuse(at, clash + "Convert the numbers, or correct the header.");
        } else {
            reading.warn(
                    at,
                    clash
                            + "The numbers are taken as they are. Convert them unless the whole scenario counts that way.");
        }
    }

    private static String spell(String unit) {
        return unit.equals("unit") ? "the commodity's unit, which for electricity is MW" : unit;
    }

    private void scale(double factor) {
        if (factor == 1) {
            return;
        }
        for (Row row : draft.rows()) {
            String text = row.cell(index);
            Money money = Money.parse(text).orElse(null);
            double value = Numbers.parse(money == null ? text : money.amount());
            if (Double.isFinite(value * factor) && !(text.endsWith("%") && UnitMatcher.isPercent(unit))) {
                String scaled = Decimals.text(new BigDecimal(value * factor, DIGITS));
                row.cells().set(index, money == null ? scaled : money.with(scaled));
            } else if (Double.isNaN(value) && !text.isEmpty() && !text.equalsIgnoreCase(CoreTables.BLANK)) {
                reading.refuse(
                        draft.at(row.number(), index),
                        Names.quote(text) + " is not a number, so it cannot be converted from " + unit
                                + ". Enter a number, or give the whole column in its own unit.");
            }
        }
        reading.converted(
                at.describe() + ": converted from " + unit + ", by a factor of " + Numbers.format(factor) + ".");
    }
}
