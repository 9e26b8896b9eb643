package io.walras.ui.run.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.address.AddressBook;
import io.walras.analysis.Price;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.TableRows;
import io.walras.analysis.drivers.DriverRanking;
import io.walras.analysis.drivers.DriverRanking.Group;
import io.walras.analysis.drivers.DriverRanking.Step;
import io.walras.analysis.drivers.PlacedEffects;
import io.walras.analysis.drivers.TypedRows;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Example;
import io.walras.engine.FormulaValues;
import io.walras.engine.Formulas;
import io.walras.engine.SolveOptions;
import io.walras.runs.Markets;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverFormulasTest {
    /** Every link must lead to a formula that names its own figure, and every driver to an address that names its cell. */
    @ParameterizedTest
    @ValueSource(strings = {"ethiopia-grain", "western-us-carbon", "river-basin"})
    void theLinksOfAnExampleLeadWhereTheyShould(String name) {
        List<Layer> layers = List.of(Example.all().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .scenario());
        Drivers drivers = Engine.drivers(layers, "summary.welfare", SolveOptions.defaults());
        SolvedRun run = SolvedRun.of(Engine.resultCatalog(), drivers.outcome().tables());
        Formulas formulas = Formulas.of(layers);
        FormulaValues values = formulas.in(table -> drivers.outcome().tables().stream()
                .filter(one -> one.name().equals(table))
                .findFirst());

        for (ResultSchema table : Formulas.TABLES.stream()
                .filter(one -> !one.key().isEmpty() && run.has(one.name()))
                .toList()) {
            TableRows.Row row = run.rows(table.name()).first().orElseThrow();
            Measure measure = table.measures().get(0);
            String formula = DriverLinks.cell(table.name(), measure.name(), row::text);
            if (!formula.isEmpty() && !table.name().equals("mean_prices")) {
                assertThat(formulas.matches((Reference) FormulaParser.parse(formula)))
                        .as(formula)
                        .hasSizeLessThan(2);
                assertThat(values.of(FormulaParser.parse(formula), "all"))
                        .as(formula)
                        .hasSize(1);
            }
            if (!formula.isEmpty()) {
                assertThat(formulas.check(formula, false)).as(formula).isEmpty();
            }
        }
        run.rows("price_terms").groups("price").forEach((sort, terms) -> {
            String formula = DriverLinks.price(
                    new Price(sort, terms.firstText("period"), terms.firstText("place"), terms.firstText("commodity")),
                    run.periods());
            if (!formula.isEmpty()) {
                assertThat(formulas.matches((Reference) FormulaParser.parse(formula)))
                        .as(formula)
                        .isNotEmpty();
            }
        });

        TypedRows inputs = new TypedRows(Engine.catalog(), layers);
        AddressBook book = new AddressBook(Engine.catalog(), layers);
        for (Group group : new DriverRanking(drivers.table(), drivers.value(), Step.PERCENT).groups()) {
            DriverRanking.Driver first = group.drivers().get(0);
            if (!first.isSetting() && !group.acting().isEmpty()) {
                assertThat(book.find(inputs.address(first)).cells())
                        .as(group.name())
                        .contains(first.cell());
            }
            if (Stream.of("roads.cost", "road_cargo.cost", "lines.capacity", "pipes.cost", "plants.cost")
                    .anyMatch(group.name()::equals)) {
                PlacedEffects placed = PlacedEffects.of(group, inputs, run);
                assertThat(Stream.concat(placed.atNodes().values().stream(), placed.onLinks().values().stream())
                                .mapToDouble(effect -> effect)
                                .sum())
                        .as(group.name())
                        .isCloseTo(group.effect(), within(1e-6 * (1 + Math.abs(group.effect()))));
            }
        }
    }

    @Test
    void aCellAtZeroHasAnEffectByTheUnitAndAFormulaAtZeroStillHasARanking() {
        Drivers drivers = Engine.drivers(List.of(Markets.town()), "summary.emissions - 90", SolveOptions.defaults());

        Group settings = new DriverRanking(drivers.table(), drivers.value(), Step.UNIT)
                .group("settings")
                .orElseThrow();
        Group intercept = new DriverRanking(drivers.table(), 0, Step.PERCENT)
                .group("demand.intercept")
                .orElseThrow();

        assertThat(settings.drivers().get(0).name()).isEqualTo("CarbonPrice");
        assertThat(settings.drivers().get(0).effect()).isCloseTo(-1, within(1e-6));
        assertThat(intercept.effect()).isCloseTo(1, within(1e-6));
    }

    @Test
    void anIndicatorIsAskedAboutAsItsFormulaInItsWindow() {
        Layer layer = new Layer(
                "",
                List.of(
                        Markets.sheet(
                                "indicators",
                                "indicator,formula,over",
                                "Share,generation.output[technology=wind|sun] / generation.output[year=2020] + summary.cost,year")));
        TypedRows inputs = new TypedRows(Engine.catalog(), List.of(layer));
        String cell = DriverLinks.cell(
                "indicators", "value", Map.of("indicator", "Share", "year", "2030", "period", "")::get);

        assertThat(AskedFormula.of(cell, inputs).text())
                .isEqualTo(
                        "generation.output[technology=wind|sun, year=2030] / generation.output[year=2020] + summary.cost");
        assertThat(AskedFormula.of("", inputs).text()).isEqualTo("summary.welfare");
        assertThat(AskedFormula.of("prices.price[", inputs).text()).isEqualTo("prices.price[");
    }

    @Test
    void namesAreQuotedAndExplanationsHaveNoDrivers() {
        assertThat(DriverLinks.measure("mean_prices", "price", "node", "A, B|C", "season", ""))
                .isEqualTo("prices.price[node=\"A, B|C\"]");
        assertThat(DriverLinks.measure("limits", "rent")).isEmpty();
        assertThat(DriverLinks.summary("status")).isEmpty();
    }

    @Test
    void aVisitorsPageHasNoLinksToDrivers() {
        assertThat(DriverLinks.url(new Address("runs/1", Map.of()), "summary.cost"))
                .isEqualTo("runs/1?tab=drivers&of=summary.cost");
        assertThat(DriverLinks.url(new Address("shared/1", Map.of()), "summary.cost"))
                .isEmpty();
    }

    @Test
    void aValueThatDiffersFromTheStoredOneIsSaidTo() {
        assertThat(DriverNotes.difference(1000, 1000.0001, "EUR", true)).isEmpty();
        assertThat(DriverNotes.difference(1000, 1000.25, "EUR", true).orElseThrow())
                .contains("Another version", "1,000.25 EUR", "stored results give 1,000.00");
    }
}
