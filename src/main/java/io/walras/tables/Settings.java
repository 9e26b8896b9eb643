package io.walras.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scenario's settings, with the defaults filled in. */
public final class Settings {
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Cell> cells = new HashMap<>();

    Settings(Catalog catalog, MergedSheet sheet, Problems problems) {
        int names = sheet.columns().indexOf(CoreTables.SETTING.name());
        int texts = sheet.columns().indexOf(CoreTables.VALUE.name());
        for (MergedRow row : sheet.rows()) {
            String name = row.text(names);
            Setting setting = catalog.setting(name).orElse(null);
            if (setting != null) {
                set(setting, row.text(texts), row.origin(texts).in(CoreTables.VALUE.name()), problems);
            } else if (!name.isEmpty()) {
                List<String> known =
                        catalog.settings().stream().map(Setting::name).toList();
                Problem unknown = Problem.error(
                        row.origin().in(CoreTables.SETTING.name()),
                        Names.quote(name) + " is not a setting. "
                                + Names.suggest(name, known, "The settings are " + String.join(", ", known) + "."));
                problems.add(
                        unknown, Names.nearest(name, known).map(meant -> new Correction(unknown.at(), name, meant)));
            }
        }
    }

    private void set(Setting setting, String text, Cell cell, Problems problems) {
        if (!text.isEmpty()) {
            cells.put(setting.name(), cell);
        }
        if (text.isEmpty() || text.equalsIgnoreCase(setting.column().fallback())) {
            return;
        }
        setting.column()
                .fault(text)
                .ifPresentOrElse(
                        fault -> problems.error(cell, setting.name() + ": " + fault),
                        () -> values.put(setting.name(), setting.column().canonical(text)));
        if (has(setting)) {
            Plausibility.doubt(setting.column(), text).ifPresent(doubt -> problems.warning(cell, doubt));
        }
    }

    /** Whether it differs from its default. */
    public boolean has(Setting setting) {
        return values.containsKey(setting.name());
    }

    public String text(Setting setting) {
        return values.getOrDefault(setting.name(), setting.column().fallback());
    }

    public double number(Setting setting) {
        return has(setting) ? Numbers.parse(text(setting)) : setting.column().blankNumber();
    }

    /** The names in a list that is split by semicolons; none for the default. */
    public List<String> list(Setting setting) {
        return Pattern.compile(";")
                .splitAsStream(has(setting) ? text(setting) : "")
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public boolean isOn(Setting setting) {
        return holds(setting.isOn());
    }

    public boolean holds(@Nullable Condition condition) {
        return condition == null || condition.values().contains(text(condition.setting()));
    }

    public Cell cell(Setting setting) {
        return cells.getOrDefault(setting.name(), Cell.of(CoreTables.SETTINGS.name()));
    }

    /** Its cell; for one that is not typed, a cell in no row that stands for it alone. */
    public Cell ownCell(Setting setting) {
        return cells.getOrDefault(
                setting.name(), Cell.of(CoreTables.SETTINGS.name()).in(setting.name()));
    }
}
