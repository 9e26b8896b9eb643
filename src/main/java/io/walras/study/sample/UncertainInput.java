package io.walras.study.sample;

import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.address.Adjustment.How;
import io.walras.address.InputCells;
import io.walras.engine.Uncertainty;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Table;
import io.walras.tables.Values;
import io.walras.tables.formula.FormulaException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** A row of {@code uncertain}, with its cells and its value in each draw. */
final class UncertainInput {
    /** An unbounded distribution must keep this much of each tail in range, whatever the seed draws. */
    private static final double TAIL = 0.01;

    private final Values row;
    private final InputCells cells;
    private final How how;
    private final Quantiles quantiles;
    private final double[] values;

    private UncertainInput(Values row, AddressBook book, int draws, long seed) {
        this.row = row;
        cells = book.find(row.text(Uncertainty.ADDRESS));
        how = row.text(Uncertainty.HOW).equals("value") ? How.VALUE : How.FACTOR;
        quantiles = Quantiles.of(row);
        // Rounded as they are written, so that a draw can be typed in again.
        values = DoubleStream.of(LatinHypercube.shares(seed, name(), draws))
                .map(share -> Numbers.parse(Numbers.format(quantiles.at().applyAsDouble(share))))
                .toArray();
    }

    /** The rows that can be used; what is wrong with the others is reported. */
    static List<UncertainInput> read(Table table, AddressBook book, int draws, long seed, Problems problems) {
        if (table.isWhole() && table.entities().isEmpty()) {
            problems.error(
                    Cell.of(Uncertainty.TABLE.name()),
                    "Nothing is uncertain, so there is nothing to draw. Add a row to this table for each uncertain input.");
        }
        List<UncertainInput> inputs = new ArrayList<>();
        for (Values row : table.samples().toList()) {
            try {
                UncertainInput input = new UncertainInput(row, book, draws, seed);
                input.check(inputs, problems);
                inputs.add(input);
            } catch (FormulaException fault) {
                problems.error(row.cell(Uncertainty.ADDRESS), fault.describe());
            } catch (BadInputException fault) {
                fault.problems().forEach(problems::add);
            }
        }
        return inputs;
    }

    private void check(List<UncertainInput> earlier, Problems problems) {
        Cell address = row.cell(Uncertainty.ADDRESS);
        cells.doubts().forEach(doubt -> problems.warning(address, doubt));
        earlier.stream()
                .filter(other -> how == How.VALUE && other.how == How.VALUE && cells.overlaps(other.cells))
                .forEach(other -> problems.error(
                        address,
                        Names.quote(other.name())
                                + " gives some of these cells a value too. Narrow one address, or make one a factor."));
        if (how == How.FACTOR && !cells.isScalable()) {
            // Only a warning: in the scenario that this one is compared with, the cells may hold something.
            cells.times(1).fault().ifPresent(fault -> problems.warning(address, fault));
        } else if (quantiles.isBounded()) {
            checkEnd(quantiles.lower(), row.number(quantiles.lower()), Double::min, problems);
            checkEnd(quantiles.upper(), row.number(quantiles.upper()), Double::max, problems);
        } else {
            checkEnd(quantiles.lower(), quantiles.at().applyAsDouble(TAIL), Double::min, problems);
            checkEnd(quantiles.upper(), quantiles.at().applyAsDouble(1 - TAIL), Double::max, problems);
        }
    }

    /** An end of 0 is never drawn, and so suits cells that must be above 0. */
    private void checkEnd(Column blamed, double end, DoubleBinaryOperator further, Problems problems) {
        double drawn = DoubleStream.of(values).reduce(further).orElse(end);
        double worst = end == 0 ? drawn : further.applyAsDouble(end, drawn);
        new Adjustment(cells, how, worst)
                .fault()
                .ifPresent(fault -> problems.error(
                        row.cell(blamed),
                        "The distribution leaves the cells' range. " + fault
                                + (quantiles.isBounded()
                                        ? " Narrow it."
                                        : " Lower the sd, or choose a distribution that stays within it.")));
    }

    String name() {
        return row.text(Uncertainty.NAME);
    }

    /** Draws count from 0. */
    Adjustment in(int draw) {
        return new Adjustment(cells, how, values[draw]);
    }
}
