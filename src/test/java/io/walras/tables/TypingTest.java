package io.walras.tables;

import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Engine;
import io.walras.formats.input.InputFile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names in another case or width, currency signs, and the errors of spreadsheets. */
class TypingTest {
    private static final Layer TOWN = layer(
            "commodities\ncommodity\nteff",
            "nodes\nnode\nDessie\nGießen\nab\nAB",
            "periods\nperiod,season\nJan,dry",
            "suppliers\nsupplier,node,commodity,cost\nFarm,Dessie,teff,10",
            "demand\nplace,commodity,quantity\nDessie,teff,2");

    /** Each table is its name, then its CSV. */
    private static Layer layer(String... tables) {
        return read(Stream.of(tables)
                        .map(table -> table.split("\n", 2))
                        .map(parts -> file(parts[0] + ".csv", parts[1]))
                        .toArray(InputFile[]::new))
                .layer();
    }

    private static String told(Problem.Severity severity, String... variant) {
        return Engine.check(List.of(TOWN, layer(variant))).stream()
                .filter(problem -> problem.severity() == severity)
                .map(Problem::describe)
                .collect(Collectors.joining("\n"));
    }

    private static String warnings(String... variant) {
        assertThat(told(Problem.Severity.ERROR, variant)).isEmpty();
        return told(Problem.Severity.WARNING, variant);
    }

    private static List<String> cells(String table, String column, String... variant) {
        Sheet sheet = Overlay.flatten(Engine.catalog(), List.of(TOWN, layer(variant)))
                .sheet(table)
                .orElseThrow();
        return sheet.rows().stream().map(row -> row.cell(sheet.indexOf(column))).toList();
    }

    private static String[] costing(String cost, String currency) {
        return new String[] {
            "suppliers\nsupplier,cost\nFarm,\"" + cost + "\"", "settings\nsetting,value\nCurrency," + currency
        };
    }

    @ParameterizedTest
    @CsvSource({"DESSIE,Dessie", "Ｄｅｓｓｉｅ,Dessie", "GIESSEN,Gießen"})
    void aNameInAnotherCaseOrWidthIsTheKnownOne(String typed, String known) {
        String variant = "suppliers\nsupplier,node\nFarm," + typed;

        assertThat(warnings(variant))
                .contains("suppliers, row 2, column node: \"" + typed + "\" is read as \"" + known + "\"");
        assertThat(cells("suppliers", "node", variant)).containsExactly(known);
    }

    @Test
    void aNameThatMatchesTwoIsRefused() {
        assertThat(told(Problem.Severity.ERROR, "suppliers\nsupplier,node\nFarm,Ab"))
                .contains("\"Ab\" is not in nodes");
    }

    @Test
    void aVariantChangesTheRowThatItMisspells() {
        assertThat(cells("demand", "quantity", "demand\nplace,commodity,quantity\nDESSIE,Teff,5"))
                .containsExactly("5");
        assertThat(cells("suppliers", "cost", "suppliers\nsupplier,cost\nFARM,7"))
                .containsExactly("7");
        assertThat(cells("suppliers", "supplier", "suppliers\nsupplier,remove\nFARM,yes"))
                .isEmpty();
    }

    @Test
    void aWholeRowIsAnEntityOfItsOwn() {
        assertThat(cells("suppliers", "supplier", "suppliers\nsupplier,node,commodity\nFARM,Dessie,teff"))
                .containsExactly("Farm", "FARM");
    }

    @Test
    void periodsAndSeasonsAreNamesToo() {
        assertThat(warnings(
                        "suppliers\nsupplier,season,period,cost\nFarm,DRY,,3\nFarm,,JAN,fee",
                        "series\nperiod,fee\njan,4"))
                .contains("\"DRY\" is read as \"dry\"", "\"JAN\" is read as \"Jan\"", "\"jan\" is read as \"Jan\"")
                .doesNotContain("not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $44        |             | 44
            $0         | USD         | 0
            -$4.5      | usd         | -4.5
            US$ 44     | 2015 US$    | 44
            $1,234.50  | US dollars  | 1234.50
            1.234,5 €  | EUR         | 1234.5
            EUR 44,5   | €           | 44.5
            44 kr      | SEK         | 44
            Br 44      | birr        | 44
            ￥44       | JPY         | 44
            """)
    void aCurrencySignIsLeftOutWithAWarning(String typed, String currency, String amount) {
        String[] variant = costing(typed, currency == null ? "" : currency);

        assertThat(warnings(variant)).contains("suppliers, row 2, column cost", "is read as " + amount);
        assertThat(cells("suppliers", "cost", variant)).containsExactly(amount);
    }

    @ParameterizedTest
    @CsvSource({"$44,EUR", "€44,$", "£44,birr", "US$44,CAD", "44 USD,ETB", "$44,million USD", "€44,kEUR", "€44,M€"})
    void aSignThatContradictsTheCurrencyIsRefused(String typed, String currency) {
        assertThat(told(Problem.Severity.ERROR, costing(typed, currency)))
                .contains("suppliers, row 2, column cost", "the setting Currency is \"" + currency + "\"");
    }

    @Test
    void signsMayNotContradictEachOther() {
        assertThat(told(Problem.Severity.ERROR, "suppliers\nsupplier,period,cost\nFarm,,$4\nFarm,Jan,€4"))
                .contains("row 3, column cost: \"€4\" is in €, but suppliers, row 2, column cost is in \"$\"");
    }

    @Test
    void aSeriesMayBeNamedLikeAnAmount() {
        assertThat(cells(
                        "suppliers",
                        "cost",
                        "suppliers\nsupplier,cost\nFarm,EUR 2030",
                        "series\nperiod,EUR 2030\nJan,4"))
                .containsExactly("EUR 2030");
    }

    @Test
    void onlyMoneyTakesASign() {
        assertThat(warnings("suppliers\nsupplier,cost\nFarm,fee", "series\nperiod,fee\nJan,$4"))
                .contains("series, row 2, column fee: \"$4\" is read as 4");
        assertThat(warnings("settings\nsetting,value\nCarbonPrice,$4")).contains("\"$4\" is read as 4");
        assertThat(told(Problem.Severity.ERROR, "demand\nplace,commodity,quantity\nDessie,teff,$5"))
                .contains("\"$5\" is not a number");
        assertThat(told(Problem.Severity.ERROR, costing("44¢", "USD"))).contains("is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#REF!", "#NAME?", "#DIV/0!", "#SAKNAS!", "Err:502"})
    void aFailedFormulaIsNoName(String error) {
        assertThat(told(Problem.Severity.ERROR, "nodes\nnode\n#1\n" + error))
                .isEqualTo("nodes, row 3, column node: \"" + error
                        + "\" is the error of a spreadsheet's formula. Mend the formula, or type the text.");
    }
}
