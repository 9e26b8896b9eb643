package io.walras.ui.run.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.Pivot;
import io.walras.analysis.Pivot.Fold;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableQuery;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.runs.Markets;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CellFormulasTest {
    private static final Outcome TOWN = Engine.solve(List.of(Markets.town()), SolveOptions.defaults());

    private static String formula(Map<String, String> filters, Pivot pivot, String column) {
        SolvedRun run = SolvedRun.of(Engine.resultCatalog(), TOWN.tables());
        ResultTable whole = TOWN.table("generation");
        TableQuery query = new TableQuery(filters, pivot, "");
        return CellFormulas.in("generation", query, query.rows(whole, run), whole, run.catalog())
                .of(query.apply(whole, run), 0, column);
    }

    @Test
    void aCellIsNamedByItsKey() {
        assertThat(formula(Map.of("plant", "ne"), null, "output")).isEqualTo("generation.output[period=1, plant=New]");
    }

    @Test
    void aPivotsCellIsNamedByItsRowItsColumnAndWhatTheFiltersKept() {
        assertThat(formula(Map.of("plant", "ol"), new Pivot("node", "technology", "output", Fold.WEIGHTED_SUM), "coal"))
                .isEqualTo("generation.output[plant=Old, node=Town, technology=coal]");
    }

    @Test
    void aFoldOrAFilterThatNoFormulaCanSayHasNoDrivers() {
        assertThat(formula(Map.of(), new Pivot("node", "", "output", Fold.HIGHEST), "output"))
                .isEmpty();
        assertThat(formula(Map.of("output", "> 1"), new Pivot("node", "", "output", Fold.WEIGHTED_SUM), "output"))
                .isEmpty();
    }
}
