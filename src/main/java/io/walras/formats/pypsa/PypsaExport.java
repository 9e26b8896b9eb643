package io.walras.formats.pypsa;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import io.walras.formats.csv.CsvInput;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.input.Mapping;
import io.walras.formats.normalise.Headings;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Type;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tables that PyPSA exports, as files or sheets: one for each kind of component, and one for each of its series. */
final class PypsaExport {
    private static final int MOST_TITLES = 10;
    private static final Pattern VERSION = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})");

    /** Excel allows a sheet's name 31 characters. */
    private static final Map<String, String> SHORTENED = Map.of(
            "storage_units-soc_set", "storage_units-state_of_charge_set",
            "storage_units-eff_dispatch", "storage_units-efficiency_dispatch");

    /** One file, with its columns by name. */
    private record Table(String file, Map<String, Integer> columns, List<Row> rows) {}

    /** One row of a component's file. */
    final class Component {
        private final String kind;
        private final Table table;
        private final Row row;

        private Component(String kind, Table table, Row row) {
            this.kind = kind;
            this.table = table;
            this.row = row;
        }

        String name() {
            return row.cell(table.columns().getOrDefault("name", 0));
        }

        boolean isOf(String otherKind) {
            return kind.equals(otherKind);
        }

        Set<String> attributes() {
            return table.columns().keySet();
        }

        Cell at(String attribute) {
            return new Cell(0, table.file(), row.number(), attribute);
        }

        String text(String attribute) {
            attributesRead.computeIfAbsent(kind, unused -> new HashSet<>()).add(attribute);
            return row.cell(table.columns().getOrDefault(attribute, -1));
        }

        double number(String attribute, double otherwise) {
            return parse(text(attribute), otherwise, table, row, attribute);
        }

        boolean has(String attribute) {
            return !text(attribute).isEmpty() && !text(attribute).equalsIgnoreCase("nan");
        }

        boolean is(String attribute, boolean otherwise) {
            return number(attribute, otherwise ? 1 : 0) != 0;
        }

        /** Its column in the attribute's file of series if it has one, else its static value. */
        PeriodValues profile(String attribute, double otherwise) {
            return seriesOr(attribute, number(attribute, otherwise));
        }

        PeriodValues seriesOr(String attribute, double steady) {
            Table series = files.containsKey(kind + "-" + attribute) ? series(kind, attribute) : null;
            Integer column = series == null ? null : series.columns().get(name());
            return series == null || column == null
                    ? PeriodValues.of(steady)
                    : PeriodValues.of(series.rows().stream()
                            .mapToDouble(values -> parse(values.cell(column), steady, series, values, name()))
                            .toArray());
        }
    }

    private final Map<String, Supplier<Grid>> files = new TreeMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<String, Table> seriesInOrder = new HashMap<>();
    private final Map<String, Set<String>> attributesRead = new HashMap<>();
    private final Map<String, Map<String, Component>> byName = new HashMap<>();
    private final String extension;
    private final ImportContext reading;

    private PypsaExport(String extension, ImportContext reading) {
        this.extension = extension;
        this.reading = reading;
    }

    static PypsaExport ofFiles(List<InputFile> all, ImportContext reading) {
        PypsaExport export = new PypsaExport(".csv", reading);
        all.stream()
                .filter(file -> file.extension().equals("csv"))
                .forEach(file -> export.files.put(file.stem().toLowerCase(Locale.ROOT), () -> {
                    try {
                        return CsvInput.read(file, new Headings(file.name(), null, Mapping.NONE), reading);
                    } catch (IOException e) {
                        throw file.unreadable(e);
                    }
                }));
        return export;
    }

    static PypsaExport ofSheets(List<Grid> sheets, ImportContext reading) {
        PypsaExport export = new PypsaExport("", reading);
        for (Grid sheet : sheets) {
            String name = sheet.name().toLowerCase(Locale.ROOT);
            export.files.put(SHORTENED.getOrDefault(name, name), () -> sheet);
        }
        return export;
    }

    /** The attribute that a column's heading stands for. */
    static String heading(String text) {
        return text.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** What the user knows a table as. */
    String label(String table) {
        return table + extension;
    }

    /** Whether the network says that it was written by a PyPSA older than this. */
    boolean isBefore(int major, int minor) {
        return all("network").stream()
                .map(network -> VERSION.matcher(network.text("pypsa_version")))
                .anyMatch(version -> version.lookingAt()
                        && Integer.parseInt(version.group(1)) * 1000 + Integer.parseInt(version.group(2))
                                < major * 1000 + minor);
    }

    Set<String> fileNames() {
        return files.keySet();
    }

    /** Every row of a file; none if there is no such file. */
    List<Component> all(String kind) {
        Table table = table(kind);
        return table.rows().stream().map(row -> new Component(kind, table, row)).toList();
    }

    Optional<Component> named(String kind, String name) {
        return Optional.ofNullable(byName.computeIfAbsent(
                        kind,
                        unused -> all(kind).stream()
                                .collect(toMap(Component::name, component -> component, (first, last) -> last)))
                .get(name));
    }

    List<Component> active(String kind) {
        return all(kind).stream()
                .filter(component -> component.is("active", true))
                .toList();
    }

    /** The columns of a file that nothing has asked for so far. */
    List<String> unread(String kind) {
        Set<String> read = attributesRead.getOrDefault(kind, Set.of());
        return table(kind).columns().keySet().stream()
                .filter(column -> !column.isEmpty() && !column.equals("name") && !read.contains(column))
                .toList();
    }

    List<String> snapshotNames() {
        List<String> names =
                all("snapshots").stream().map(PypsaExport::snapshotName).toList();
        ImportContext.check(Cell.of(label("snapshots")), names.size(), Limits.PERIODS, "periods");
        return names.isEmpty() ? List.of("now") : names;
    }

    private static String snapshotName(Component snapshot) {
        String step = snapshot.attributes().contains("timestep") ? "timestep" : "snapshot";
        String name = snapshot.attributes().contains(step) ? snapshot.text(step) : snapshot.name();
        return snapshot.has("period") ? snapshot.text("period") + " " + name : name;
    }

    /** With a row for each snapshot, in their order. PyPSA labels the rows by position, and used to by name. */
    private Table series(String kind, String attribute) {
        return seriesInOrder.computeIfAbsent(kind + "-" + attribute, name -> {
            Table table = table(name);
            Map<String, Integer> columns = new LinkedHashMap<>(table.columns());
            columns.values().remove(0);
            refuseStrangers(table, columns, kind);
            Map<String, Row> byLabel = new HashMap<>();
            table.rows().forEach(row -> byLabel.put(row.cell(0), row));
            List<String> snapshots = snapshotNames();
            boolean numbered = table("snapshots").columns().getOrDefault("snapshot", 0) > 0
                    && IntStream.range(0, snapshots.size()).allMatch(i -> byLabel.containsKey(String.valueOf(i)));
            boolean named = !numbered && byLabel.keySet().containsAll(snapshots);
            List<Row> rows = IntStream.range(0, snapshots.size())
                    .mapToObj(i -> Optional.ofNullable(byLabel.get(named ? snapshots.get(i) : String.valueOf(i)))
                            .orElseThrow(() -> new BadInputException(
                                    Cell.of(table.file()),
                                    "There is no row for the snapshot " + Names.quote(snapshots.get(i))
                                            + ". Make this agree with " + label("snapshots") + ".")))
                    .toList();
            if (table.rows().size() > rows.size()) {
                reading.refuse(
                        Cell.of(table.file()),
                        "There are " + ImportContext.count(table.rows().size(), "row") + " below the first, for "
                                + ImportContext.count(rows.size(), "snapshot")
                                + ". Keep the header and one row for each in " + label("snapshots")
                                + ", and no title.");
            }
            return new Table(table.file(), columns, rows);
        });
    }

    /** A series under a wrong name would leave its component at the static value. */
    private void refuseStrangers(Table series, Map<String, Integer> columns, String kind) {
        Set<String> names = all(kind).stream().map(Component::name).collect(toCollection(LinkedHashSet::new));
        columns.forEach((name, column) -> {
            if (!names.contains(name)
                    && series.rows().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                reading.refuse(
                        new Cell(0, series.file(), 0, name),
                        Names.quote(name) + " is not in " + label(kind) + ". "
                                + Names.suggest(name, names, "Its values would go unread.")
                                + " Correct the heading, or remove the column.");
            }
        });
    }

    private Table table(String name) {
        return tables.computeIfAbsent(name, this::load);
    }

    private Table load(String name) {
        Supplier<Grid> file = files.get(name);
        if (file == null) {
            return new Table(label(name), Map.of(), List.of());
        }
        Grid grid = file.get();
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        List<Grid.Line> lines = grid.lines();
        lines.subList(0, lines.isEmpty() || name.contains("-") ? 0 : titles(grid))
                .clear();
        for (Grid.Line line : lines) {
            String[] cells = grid.cells(line);
            if (columns.isEmpty()) {
                for (int i = 0; i < cells.length; i++) {
                    String heading = name.contains("-") ? cells[i] : heading(cells[i]);
                    if (columns.put(heading, i) != null && !heading.isEmpty()) {
                        reading.refuse(new Cell(0, grid.name(), 0, heading), "This column is there twice. Remove one.");
                    }
                }
            } else if (line.extent() > lines.get(0).width()) {
                throw new BadInputException(
                        grid.at(line.number()),
                        "This row has more cells than the first, which should be the header. Export the network again.");
            } else {
                rows.add(new Row(line.number(), Arrays.asList(cells)));
            }
        }
        return new Table(grid.name(), columns, rows);
    }

    /** The lines above the header, which has the column "name". */
    private static int titles(Grid grid) {
        return IntStream.range(0, Math.min(grid.lines().size(), MOST_TITLES))
                .filter(i -> Arrays.stream(grid.cells(grid.lines().get(i))).anyMatch("name"::equalsIgnoreCase))
                .findFirst()
                .orElse(0);
    }

    /** True and False count as 1 and 0. */
    private static double parse(String text, double otherwise, Table table, Row row, String column) {
        if (text.isEmpty() || text.equalsIgnoreCase("nan")) {
            return otherwise;
        }
        double value = Numbers.parse(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        boolean flag = Type.Flag.parse(text)
                .orElseThrow(() -> new BadInputException(
                        new Cell(0, table.file(), row.number(), column),
                        Names.quote(text)
                                + " is not a number as PyPSA writes one. Use a decimal point and no separators."));
        return flag ? 1 : 0;
    }
}
