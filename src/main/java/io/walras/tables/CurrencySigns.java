package io.walras.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Takes the currency signs off money cells, where they agree with the setting Currency or, without it, with each other. */
final class CurrencySigns {
    private static final String CURRENCY = "Currency";

    private final Catalog catalog;
    private final Problems problems;
    private final Set<String> seriesNames = new HashSet<>();
    private final Set<String> moneySeries = new HashSet<>();
    private final Set<List<String>> told = new HashSet<>();
    private String currency = "";
    private String source = "the setting " + CURRENCY + " is ";

    private CurrencySigns(Catalog catalog, Problems problems) {
        this.catalog = catalog;
        this.problems = problems;
    }

    static void remove(Catalog catalog, List<MergedSheet> sheets, Problems problems) {
        CurrencySigns signs = new CurrencySigns(catalog, problems);
        withTable(
                sheets,
                CoreTables.SERIES,
                series -> series.columns().forEach(name -> signs.seriesNames.add(Names.fold(name))));
        withTable(sheets, CoreTables.SETTINGS, signs::readSettings);
        catalog.tables().forEach(schema -> withTable(sheets, schema, sheet -> signs.readTable(schema, sheet)));
        withTable(sheets, CoreTables.SERIES, signs::readSeries);
    }

    private static void withTable(List<MergedSheet> sheets, TableSchema schema, Consumer<MergedSheet> reader) {
        sheets.stream().filter(sheet -> sheet.name().equals(schema.name())).forEach(reader);
    }

    private void readSettings(MergedSheet sheet) {
        int name = sheet.columns().indexOf(CoreTables.SETTING.name());
        int value = sheet.columns().indexOf(CoreTables.VALUE.name());
        sheet.rows().stream()
                .filter(row -> Names.same(row.text(name), CURRENCY))
                .forEach(row -> currency = row.text(value));
        for (MergedRow row : sheet.rows()) {
            if (catalog.setting(row.text(name))
                    .filter(setting -> isMoney(setting.column()))
                    .isPresent()) {
                read(sheet, row, value);
            }
        }
    }

    private void readTable(TableSchema schema, MergedSheet sheet) {
        for (Column column : schema.values()) {
            int position = sheet.columns().indexOf(column.name());
            if (position >= 0 && isMoney(column)) {
                sheet.rows().forEach(row -> read(sheet, row, position));
            }
        }
    }

    /** A series is of money if a money cell names it. */
    private void readSeries(MergedSheet sheet) {
        for (String name : sheet.columns()) {
            if (moneySeries.contains(Names.fold(name))) {
                int position = sheet.columns().indexOf(name);
                sheet.rows().forEach(row -> read(sheet, row, position));
            }
        }
    }

    private static boolean isMoney(Column column) {
        return column.isNumber() && column.unit().startsWith("money");
    }

    private void read(MergedSheet sheet, MergedRow row, int position) {
        String text = row.text(position);
        if (!text.isEmpty() && Character.isLetter(text.charAt(0)) && seriesNames.contains(Names.fold(text))) {
            moneySeries.add(Names.fold(text));
            return;
        }
        Money money = Money.parse(text).orElse(null);
        if (money == null || Double.isNaN(Numbers.parse(money.amount()))) {
            return;
        }
        Cell at = row.origin(position).in(sheet.columns().get(position));
        if (currency.isEmpty()) {
            currency = money.sign();
            source = at.describe() + " is in ";
        }
        if (!money.canBe(currency)) {
            problems.error(
                    at,
                    Names.quote(text) + " is in " + money.sign() + ", but " + source + Names.quote(currency)
                            + ". Currencies are never converted: enter the amount in that one, with no sign.");
            return;
        }
        row.replace(position, money.amount(), row.origin(position));
        if (told.add(List.of(at.table(), at.column()))) {
            problems.warning(
                    at,
                    Names.quote(text) + " is read as " + money.amount()
                            + ", and others like it likewise. Leave currency signs out, and name the currency in the setting "
                            + CURRENCY + ".");
        }
    }
}
