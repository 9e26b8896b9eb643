package io.walras.tables;

import java.util.List;

/**
 * A row that the {@code settings} table may hold.
 *
 * @param column its name, type, default and meaning
 * @param tables those that it acts on; with none it applies to every scenario
 */
public record Setting(Column column, Sector sector, List<String> tables) {
    public static Setting of(Sector sector, Column column, String... tables) {
        return new Setting(column, sector, List.of(tables));
    }

    public Setting actingOn(List<String> names) {
        return new Setting(column, sector, names);
    }

    public String name() {
        return column.name();
    }

    public Condition isOn() {
        return is("on");
    }

    public Condition is(String... values) {
        return new Condition(this, List.of(values));
    }
}
