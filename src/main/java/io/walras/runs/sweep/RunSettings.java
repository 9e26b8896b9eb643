package io.walras.runs.sweep;

import static java.util.stream.Collectors.joining;

import io.walras.tables.BadInputException;
import io.walras.tables.Catalog;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Problem;
import io.walras.tables.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The settings that a run lays over its scenario's. */
public final class RunSettings {
    private static final int LONGEST_VALUE = 1000;

    private RunSettings() {}

    /**
     * The settings under their declared names and in one spelling, so that runs that mean the same are the same.
     *
     * @throws BadInputException with every name and value that cannot be used
     */
    public static Map<String, String> canonical(Catalog catalog, Map<String, String> typed) {
        Map<String, String> settings = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        Cell table = Cell.of(CoreTables.SETTINGS.name());
        typed.forEach((name, text) -> {
            Column column = catalog.setting(name).map(Setting::column).orElse(null);
            if (column == null) {
                List<String> names =
                        catalog.settings().stream().map(Setting::name).toList();
                String advice = Names.suggest(name, names, "The settings are " + String.join(", ", names) + ".");
                problems.add(Problem.error(table.in("setting"), Names.quote(name) + " is not a setting. " + advice));
                return;
            }
            String value = text == null ? "" : text.strip();
            Optional<String> fault = settings.put(column.name(), column.canonical(value)) == null
                    ? fault(column, value)
                    : Optional.of("It is given twice. Give it once.");
            fault.ifPresent(what -> problems.add(Problem.error(table.in("value"), column.name() + ": " + what)));
        });
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return settings;
    }

    private static Optional<String> fault(Column column, String value) {
        if (value.isEmpty()) {
            return Optional.of("It has no value. Give one, or " + CoreTables.BLANK + " for the default.");
        }
        if (value.length() > LONGEST_VALUE || value.indexOf('\0') >= 0) {
            return Optional.of("Give plain text of at most " + LONGEST_VALUE + " characters.");
        }
        return value.equalsIgnoreCase(CoreTables.BLANK) ? Optional.empty() : column.fault(value);
    }

    /** For example "CarbonPrice = 50, FoodDistrCap = on", followed by any other changes. */
    public static String label(Map<String, String> settings, List<String> others) {
        return Stream.concat(
                        settings.entrySet().stream().map(setting -> setting.getKey() + " = " + setting.getValue()),
                        others.stream())
                .collect(joining(", "));
    }
}
