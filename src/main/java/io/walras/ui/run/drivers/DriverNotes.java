package io.walras.ui.run.drivers;

import io.walras.analysis.Digits;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.runs.RunResults;
import io.walras.tables.Cell;
import io.walras.tables.Problem;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.run.common.OpenRun;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reader must know before trusting some drivers. */
final class DriverNotes {
    private static final double SAME = 1e-6;

    private DriverNotes() {}

    /** The warnings that the run itself had are on its overview, and are not repeated. */
    static List<String> on(OpenRun run, String formula, Drivers drivers, String unit) {
        List<Problem> known = run.runs().findings(run.caller(), run.run().id());
        boolean otherEngine = !run.run().version().equals(Engine.version());
        Optional<String> difference = otherEngine || run.run().buildGap() > 0
                ? difference(stored(run, formula), drivers.value(), unit, otherEngine)
                : Optional.empty();
        return Stream.concat(
                        difference.stream(),
                        drivers.outcome().findings().stream()
                                .filter(note -> note.at().equals(Cell.NOWHERE) && !known.contains(note))
                                .map(Problem::message))
                .toList();
    }

    static Optional<String> difference(double stored, double now, String unit, boolean otherEngine) {
        if (Double.compare(stored, now) == 0 || Math.abs(stored - now) <= SAME * Math.max(1, Math.abs(now))) {
            return Optional.empty();
        }
        int decimals = Math.max(Digits.decimals(now), Digits.decimals(stored - now) - 2);
        return Optional.of((otherEngine
                        ? "Another version of Walras solved this run."
                        : "The search over whole units ended at another plan this time.")
                + " Solved again from its inputs, the formula comes to "
                + (Digits.fixed(now, decimals) + " " + unit).strip()
                + (Double.isNaN(stored)
                        ? ", and the stored results have no value for it."
                        : ", where the stored results give " + Digits.fixed(stored, decimals) + ".")
                + " The drivers are those of the new solve.");
    }

    private static double stored(OpenRun run, String formula) {
        RunResults tables = run.tables();
        try {
            return Formulas.of(run.inputs())
                    .in(name -> Optional.of(name).filter(tables::has).map(tables::table))
                    .of(FormulaParser.parse(formula), "all")
                    .get(0)
                    .value();
        } catch (FormulaException lacking) {
            return Double.NaN;
        }
    }
}
