package io.walras.formats.pypsa;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.walras.formats.input.Decimals;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what export_to_netcdf writes into the tables of a CSV export. The variable generators_i names the generators,
 * generators_bus is a column of theirs, and generators_t_p_set is a series, whose columns generators_t_p_set_i names.
 */
final class NetCdfInput {
    private static final String SNAPSHOTS = "snapshots";
    private static final String NETWORK = "network_";
    private static final Pattern SERIES = Pattern.compile("(.+?)_t_(.+)_i");
    private static final Pattern TIME =
            Pattern.compile("(\\w+) since (\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d:\\d\\d))?.*");
    private static final DateTimeFormatter AS_IN_CSV = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final Cell at;
    private final ImportContext reading;
    private final Map<String, Dataset> unread = new TreeMap<>();
    private final List<Grid> grids = new ArrayList<>();

    private NetCdfInput(InputFile file, ImportContext reading) {
        this.at = Cell.of(file.name());
        this.reading = reading;
    }

    static List<Grid> read(InputFile file, ImportContext reading) throws IOException {
        ImportContext.checkBytes(Cell.of(file.name()), file.size(), Limits.UPLOAD_BYTES, "in a file");
        try (InputStream in = file.open();
                HdfFile hdf = HdfFile.fromBytes(in.readNBytes((int) file.size()))) {
            return new NetCdfInput(file, reading).grids(hdf);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library trusts the lengths and addresses in a damaged file.
            throw new IOException(e);
        }
    }

    private List<Grid> grids(HdfFile file) {
        Map<String, Node> nodes = file.getChildren();
        if (!nodes.containsKey("buses_i") || !nodes.containsKey(SNAPSHOTS)) {
            throw new BadInputException(
                    at, "This is not a PyPSA network as export_to_netcdf writes one. Export it so.");
        }
        if (nodes.containsKey("scenario")) {
            throw new BadInputException(at, "A network with scenarios is not supported. Export one scenario of it.");
        }
        nodes.forEach((name, node) -> {
            if (node.isLink() || !(node instanceof Dataset variable)) {
                throw unknown(name);
            }
            unread.put(name, variable);
        });
        addNetwork(file);
        int snapshots = addTable(SNAPSHOTS, SNAPSHOTS, unread.containsKey("snapshots_snapshot") ? "" : "snapshot");
        if (unread.containsKey("investment_periods")) {
            addTable("investment_periods", "investment_periods", "period");
        }
        for (String name : List.copyOf(unread.keySet())) {
            Matcher series = SERIES.matcher(name);
            if (series.matches()) {
                addSeries(series.group(1) + "-" + series.group(2), name, snapshots);
            }
        }
        for (String name : List.copyOf(unread.keySet())) {
            if (name.endsWith("_i") && unread.containsKey(name)) {
                addTable(name.substring(0, name.length() - 2), name, "name");
            }
        }
        unread.keySet().stream().findFirst().ifPresent(name -> {
            throw unknown(name);
        });
        return grids;
    }

    private BadInputException unknown(String variable) {
        return new BadInputException(
                at,
                "The variable " + Names.quote(variable)
                        + " is not as PyPSA writes one, and may change the answer. Export the network again.");
    }

    private void addNetwork(HdfFile file) {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        for (String column : List.of("name", "pypsa_version", "srid")) {
            columns.put(column, row -> attribute(file, NETWORK + column));
        }
        addGrid("network", columns, 1);
    }

    /** Returns its number of rows. */
    private int addTable(String kind, String index, String heading) {
        int rows = length(index);
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put(heading, take(index, rows));
        for (String name : List.copyOf(unread.keySet())) {
            if (name.startsWith(kind + "_")) {
                columns.put(name.substring(kind.length() + 1), take(name, rows));
            }
        }
        addGrid(kind, columns, rows);
        return rows;
    }

    private void addSeries(String table, String index, int snapshots) {
        int width = length(index);
        ImportContext.check(Cell.of(table), width + 1L, Limits.COLUMNS, "columns in a table");
        IntFunction<String> names = take(index, width);
        IntFunction<String> values = take(index.substring(0, index.length() - 2), snapshots, width);
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("", String::valueOf);
        for (int i = 0; i < width; i++) {
            int column = i;
            if (columns.put(names.apply(i), row -> values.apply(row * width + column)) != null) {
                throw unknown(index);
            }
        }
        addGrid(table, columns, snapshots);
    }

    private void addGrid(String name, Map<String, IntFunction<String>> columns, int rows) {
        ImportContext.check(at, grids.size() + 1L, Limits.FILES, "tables");
        ImportContext.check(Cell.of(name), rows, Limits.ROWS, "rows");
        Grid grid = new Grid(name, Grid.Separator.WORKBOOK, reading);
        for (int line = 1; line <= rows + 1; line++) {
            int position = 0;
            for (Map.Entry<String, IntFunction<String>> column : columns.entrySet()) {
                grid.add(
                        line,
                        position++,
                        line == 1 ? column.getKey() : column.getValue().apply(line - 2));
            }
            grid.endLine(line, position);
        }
        grids.add(grid);
    }

    private int length(String name) {
        Dataset variable = unread.get(name);
        if (variable == null || variable.getDimensions().length != 1) {
            throw unknown(name);
        }
        return variable.getDimensions()[0];
    }

    /** A variable's cells as text, row by row. Its size is spent before anything is unpacked. */
    private IntFunction<String> take(String name, int... shape) {
        Dataset variable = unread.remove(name);
        if (variable == null
                || !Arrays.equals(variable.getDimensions(), shape)
                || variable.getAttribute("scale_factor") != null
                || variable.getAttribute("add_offset") != null) {
            throw unknown(name);
        }
        if (variable.getSize() == 0) {
            return index -> "";
        }
        double chunk = variable instanceof ChunkedDataset chunked
                ? Arrays.stream(chunked.getChunkDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b)
                : 0;
        long bytes = (long) (Math.max(chunk, (double) variable.getSize())
                * variable.getDataType().getSize());
        reading.spendUnpacked(at, bytes);
        reading.spendMemory(2 * bytes);
        Object data = variable.getDataFlat();
        String missing = attribute(variable, "_FillValue");
        Matcher time = TIME.matcher(attribute(variable, "units"));
        if (time.matches()) {
            return times(data, time);
        }
        return index -> {
            String text = text(Array.get(data, index));
            return text.equals(missing) ? "" : text;
        };
    }

    /** Times are counted in a unit from a start, as in "hours since 2030-01-01 00:00:00". */
    private static IntFunction<String> times(Object counts, Matcher units) {
        String word = units.group(1).toUpperCase(Locale.ROOT).replaceFirst("(?<=.)SECONDS", "S");
        Duration unit = ChronoUnit.valueOf(word).getDuration();
        LocalDateTime start =
                LocalDateTime.parse(units.group(2) + "T" + (units.group(3) == null ? "00:00" : units.group(3)));
        double seconds = unit.toNanos() / 1e9;
        return index -> start.plusSeconds(Math.round(Array.getDouble(counts, index) * seconds))
                .format(AS_IN_CSV);
    }

    private static String attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.isEmpty()) {
            return "";
        }
        Object data = attribute.getData();
        return text(data.getClass().isArray() ? Array.get(data, 0) : data);
    }

    private static String text(Object value) {
        return value instanceof Double || value instanceof Float
                ? Decimals.text(((Number) value).doubleValue())
                : value.toString();
    }
}
