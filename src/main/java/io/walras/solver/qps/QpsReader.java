package io.walras.solver.qps;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.qps.Qps.FormatException;
import io.walras.solver.sparse.SparseMatrix;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** Reads one QPS file. Fields are split at blanks, unless a row's name has one, which only fixed format allows. */
final class QpsReader {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** A bound of this size or more means that there is none. */
    private static final double NO_BOUND = 1e20;

    private static final int[][] FIXED_FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};
    private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");
    private static final int OBJECTIVE = -1;
    private static final int IGNORED = -2;

    private enum Section {
        NAME,
        OBJSENSE,
        ROWS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        QUADOBJ,
        QMATRIX,
        QSECTION,
        ENDATA
    }

    private static final class Row {
        char type;
        double side;
        double range = Double.NaN;
    }

    private static final class Column {
        double cost;
        double lower;
        double upper = INFINITY;
        boolean lowerGiven;
    }

    private final Map<String, Integer> rowNumbers = new HashMap<>();
    private final Map<String, Integer> columnNumbers = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final SparseMatrix.Builder a = new SparseMatrix.Builder();
    private final SparseMatrix.Builder q = new SparseMatrix.Builder();
    private Section section = Section.NAME;
    private boolean fixedFormat;
    private boolean hasObjective;
    private double constant;
    private int lineNumber;

    Program read(BufferedReader lines) throws IOException {
        while (section != Section.ENDATA) {
            String line = lines.readLine();
            lineNumber++;
            if (line == null) {
                throw fault("the file ends without ENDATA. Is it complete?");
            }
            List<String> fields = words(line);
            if (fields.isEmpty() || line.startsWith("*")) {
                continue;
            }
            if (Character.isWhitespace(line.charAt(0))) {
                fixedFormat |= section == Section.ROWS && fields.size() > 2;
                readEntry(fixedFormat ? fixedFields(line) : fields);
            } else {
                startSection(fields);
            }
        }
        return build();
    }

    private void startSection(List<String> fields) throws FormatException {
        try {
            section = Section.valueOf(fields.get(0).toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw fault(quote(fields.get(0)) + " is none of the sections " + List.of(Section.values())
                    + ". A line of data starts with a blank.");
        }
        if (section == Section.OBJSENSE && fields.size() > 1) {
            readEntry(fields.subList(1, fields.size()));
        }
    }

    private void readEntry(List<String> fields) throws FormatException {
        switch (section) {
            case NAME, ENDATA -> throw fault("data comes before any section. Start with ROWS.");
            case OBJSENSE -> {
                if (fields.size() != 1
                        || !fields.get(0).toUpperCase(Locale.ROOT).startsWith("MIN")) {
                    throw fault("only MIN is supported. To maximise, negate the objective.");
                }
            }
            case ROWS -> readRow(fields);
            case COLUMNS -> readColumn(fields);
            case RHS, RANGES -> readSides(fields);
            case BOUNDS -> readBound(fields);
            case QUADOBJ, QMATRIX, QSECTION -> readQuadratic(fields);
        }
    }

    private void readRow(List<String> fields) throws FormatException {
        expect(fields.size() == 2 && fields.get(0).matches("[NELGnelg]"), "a type (N, E, L or G) and a name");
        var row = new Row();
        row.type = Character.toUpperCase(fields.get(0).charAt(0));
        int number = row.type != 'N' ? rows.size() : hasObjective ? IGNORED : OBJECTIVE;
        if (rowNumbers.put(fields.get(1), number) != null) {
            throw fault("there is already a row " + quote(fields.get(1)) + ". Rename one.");
        }
        hasObjective |= number == OBJECTIVE;
        if (number >= 0) {
            rows.add(row);
        }
    }

    private void readColumn(List<String> fields) throws FormatException {
        if (fields.contains("'MARKER'")) {
            throw fault("integer variables are not supported. Remove the markers to solve the relaxation.");
        }
        expect(fields.size() == 3 || fields.size() == 5, "a column, then one or two pairs of a row and a number");
        int column = columnNumbers.computeIfAbsent(fields.get(0), name -> columns.size());
        if (column == columns.size()) {
            columns.add(new Column());
        }
        for (int k = 1; k < fields.size(); k += 2) {
            int row = find(rowNumbers, fields.get(k), Section.ROWS);
            double value = finite(fields.get(k + 1));
            if (row == OBJECTIVE) {
                columns.get(column).cost += value;
            } else if (row != IGNORED) {
                a.add(row, column, value);
            }
        }
    }

    private void readSides(List<String> fields) throws FormatException {
        expect(fields.size() >= 2 && fields.size() <= 5, "a set's name, then one or two pairs of a row and a number");
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            int row = find(rowNumbers, fields.get(k), Section.ROWS);
            if (row >= 0 && section == Section.RHS) {
                rows.get(row).side = bound(fields.get(k + 1));
            } else if (row >= 0) {
                rows.get(row).range = bound(fields.get(k + 1));
            } else if (row == OBJECTIVE && section == Section.RHS) {
                constant = -finite(fields.get(k + 1));
            }
        }
    }

    private void readBound(List<String> fields) throws FormatException {
        expect(fields.size() >= 2 && fields.size() <= 4, "a type, a set's name, a column and a number");
        String type = fields.get(0).toUpperCase(Locale.ROOT);
        boolean hasValue = fields.size() == 4 || !BOUNDS_WITHOUT_VALUE.contains(type);
        double value = hasValue ? bound(fields.get(fields.size() - 1)) : 0;
        Column column =
                columns.get(find(columnNumbers, fields.get(fields.size() - (hasValue ? 2 : 1)), Section.COLUMNS));
        switch (type) {
            case "LO" -> column.lower = value;
            case "UP" -> column.upper = value;
            case "MI" -> column.lower = -INFINITY;
            case "PL" -> column.upper = INFINITY;
            case "FX" -> {
                column.lower = value;
                column.upper = value;
            }
            case "FR" -> {
                column.lower = -INFINITY;
                column.upper = INFINITY;
            }
            case "BV", "LI", "UI", "SC" ->
                throw fault("the bound " + type + " makes a variable discrete, which is not supported. Use LO and UP.");
            default -> throw fault(quote(type) + " is none of the bounds LO, UP, FX, FR, MI and PL.");
        }
        column.lowerGiven |= !type.equals("UP") && !type.equals("PL");
    }

    /** QMATRIX lists both triangles of Q, and the other sections one. */
    private void readQuadratic(List<String> fields) throws FormatException {
        expect(fields.size() == 3 || fields.size() == 5, "a column, then one or two pairs of a column and a number");
        int i = find(columnNumbers, fields.get(0), Section.COLUMNS);
        for (int k = 1; k < fields.size(); k += 2) {
            int j = find(columnNumbers, fields.get(k), Section.COLUMNS);
            double value = finite(fields.get(k + 1)) / (i == j || section == Section.QMATRIX ? 2 : 1);
            q.add(i, j, value);
            q.add(j, i, value);
        }
    }

    private Program build() {
        var variables = new Ranges.Builder();
        double[] cost = new double[columns.size()];
        for (Column column : columns) {
            // By custom, a negative upper bound alone lifts the default lower bound of 0.
            double lower = column.upper < 0 && !column.lowerGiven ? -INFINITY : column.lower;
            cost[variables.add(lower, column.upper, Program.NO_STAGE, 1)] = column.cost;
        }
        var limits = new Ranges.Builder();
        for (Row row : rows) {
            double width = !Double.isNaN(row.range) ? Math.abs(row.range) : row.type == 'E' ? 0 : INFINITY;
            boolean upwards = row.type == 'G' || (row.type == 'E' && row.range > 0);
            double reach = upwards ? width : -width;
            double other = Double.isInfinite(reach) ? reach : row.side + reach;
            limits.add(upwards ? row.side : other, upwards ? other : row.side, Program.NO_STAGE, 1);
        }
        int n = cost.length;
        return Program.of(
                variables.build(), limits.build(), cost, a.build(rows.size(), n), q.build(n, n), constant, new int[0]);
    }

    private int find(Map<String, Integer> numbers, String name, Section home) throws FormatException {
        Integer number = numbers.get(name);
        if (number == null) {
            throw fault(quote(name) + " is not in " + home + ". Declare it there first.");
        }
        return number;
    }

    private double bound(String text) throws FormatException {
        double value = number(text);
        return Math.abs(value) >= NO_BOUND ? Math.copySign(INFINITY, value) : value;
    }

    private double finite(String text) throws FormatException {
        double value = number(text);
        if (Double.isInfinite(value)) {
            throw fault(quote(text) + " is infinite, which only a bound may be.");
        }
        return value;
    }

    private double number(String text) throws FormatException {
        char last = text.charAt(text.length() - 1);
        if (Character.isDigit(last) || last == '.') {
            try {
                return Double.parseDouble(text.replace('D', 'E').replace('d', 'e'));
            } catch (NumberFormatException e) {
                throw fault(quote(text) + " is not a number.");
            }
        }
        if (!text.matches("(?i)[+-]?inf(inity)?")) {
            throw fault(quote(text) + " is not a number.");
        }
        return text.startsWith("-") ? -INFINITY : INFINITY;
    }

    private void expect(boolean holds, String what) throws FormatException {
        if (!holds) {
            throw fault(section + " needs " + what + ".");
        }
    }

    private FormatException fault(String problem) {
        return new FormatException(lineNumber, problem);
    }

    private static String quote(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return '"' + shown.replaceAll("[^ -~]", "?") + '"';
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>(5);
        for (var tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    private static List<String> fixedFields(String line) {
        List<String> fields = new ArrayList<>(5);
        for (int[] span : FIXED_FIELDS) {
            String field = line.substring(Math.min(span[0], line.length()), Math.min(span[1], line.length()));
            if (!field.isBlank()) {
                fields.add(field.strip());
            }
        }
        return fields;
    }
}
