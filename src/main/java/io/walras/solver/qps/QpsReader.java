package io.walras.solver.qps;

import io.walras.solver.Program;
import io.walras.solver.Ranges;
import io.walras.solver.qps.Qps.FormatException;
import io.walras.solver.sparse.SparseMatrix;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Reads one QPS file. Fields are split at blanks, or in fixed format by their columns. */
final class QpsReader {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** A bound of this size or more means that there is none. */
    private static final double NO_BOUND = 1e20;

    private static final int[][] FIXED_FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};
    private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");
    private static final Pattern SENSE = Pattern.compile("(MIN|MAX)(IMI[SZ]E)?");
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    /** Some programs write Q after a first ENDATA, as a file of its own. */
    private static final Set<String> SECOND_PART = Set.of("NAME", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX");

    private static final int OBJECTIVE = -1;
    private static final int IGNORED = -2;

    private enum Section {
        NAME,
        OBJSENSE,
        OBJNAME,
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
    /** The entries of Q as they were listed, by row and column. */
    private final Map<List<Integer>, Double> quadratic = new LinkedHashMap<>();

    private final Map<Section, String> firstSets = new EnumMap<>(Section.class);
    private final Set<String> warnings = new LinkedHashSet<>();
    private final boolean fixedFormat;
    private Section section = Section.NAME;
    private String set = "";
    private String objective = "";
    private boolean ofSpareObjective;
    private boolean listsBothTriangles;
    private boolean maximises;
    private boolean hasObjective;
    private double constant;
    private int lineNumber;

    QpsReader(boolean fixedFormat) {
        this.fixedFormat = fixedFormat;
    }

    Qps.Contents read(BufferedReader lines) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            lineNumber++;
            readLine(lineNumber == 1 && line.startsWith(BYTE_ORDER_MARK) ? line.substring(3) : line);
        }
        lineNumber++;
        if (section != Section.ENDATA) {
            throw fault("the file ends without ENDATA. Is it complete?");
        }
        if (!objective.isEmpty() && !hasObjective) {
            throw fault("OBJNAME gives " + quote(objective) + ", which is no row of type N. Correct the name.");
        }
        return new Qps.Contents(build(), maximises, List.copyOf(warnings));
    }

    private void readLine(String line) throws FormatException {
        List<String> fields = words(line);
        if (fields.isEmpty() || line.startsWith("*")) {
            return;
        }
        boolean indented = Character.isWhitespace(line.charAt(0));
        String first = fields.get(0).toUpperCase(Locale.ROOT);
        if (section == Section.ENDATA && (indented || !SECOND_PART.contains(first))) {
            return;
        }
        if (indented || (section == Section.OBJSENSE && SENSE.matcher(first).matches())) {
            List<String> entry = withoutComment(fixedFormat && indented ? fixedFields(line) : fields);
            if (!entry.isEmpty()) {
                readEntry(entry);
            }
        } else {
            startSection(
                    first,
                    fields.subList(1, fields.size()),
                    line.substring(first.length()).strip());
        }
    }

    /** A dollar sign where a name belongs starts a comment, unless it is such a name. */
    private List<String> withoutComment(List<String> fields) {
        for (int k = section == Section.ROWS ? 2 : 1; k < fields.size(); k++) {
            String field = fields.get(k);
            if (field.startsWith("$") && !rowNumbers.containsKey(field) && !columnNumbers.containsKey(field)) {
                return fields.subList(0, k);
            }
        }
        return fields;
    }

    private void startSection(String name, List<String> fields, String rest) throws FormatException {
        if (name.equals("QCMATRIX") || (name.equals("QSECTION") && rowNumbers.getOrDefault(rest, OBJECTIVE) >= 0)) {
            throw fault(name + " makes the constraint " + quote(rest)
                    + " quadratic, which is not supported. Only the objective may be.");
        }
        try {
            section = Section.valueOf(name);
        } catch (IllegalArgumentException e) {
            throw fault(quote(name) + " is none of the sections " + List.of(Section.values())
                    + ". A line of data starts with a blank.");
        }
        set = "";
        ofSpareObjective =
                section == Section.QSECTION && !rest.isEmpty() && find(rowNumbers, rest, Section.ROWS) == IGNORED;
        if ((section == Section.OBJSENSE || section == Section.OBJNAME) && !fields.isEmpty()) {
            readEntry(fields);
        }
    }

    private void readEntry(List<String> fields) throws FormatException {
        switch (section) {
            case NAME, ENDATA -> throw fault("data comes before any section. Start with ROWS.");
            case OBJSENSE -> {
                String sense = fields.get(0).toUpperCase(Locale.ROOT);
                expect(fields.size() == 1 && SENSE.matcher(sense).matches(), "MIN or MAX");
                maximises = sense.startsWith("MAX");
            }
            case OBJNAME -> {
                expect(fields.size() == 1 && rowNumbers.isEmpty(), "one name, and comes before ROWS");
                objective = fields.get(0);
            }
            case ROWS -> readRow(fields);
            case COLUMNS -> readColumn(fields);
            case RHS, RANGES -> readSides(fields);
            case BOUNDS -> readBound(fields);
            case QUADOBJ, QMATRIX, QSECTION -> readQuadratic(fields);
        }
    }

    /** A section may hold several sets, of which the first counts. A line without a name goes on with the last. */
    private boolean isOfFirstSet(String name) {
        set = name.isEmpty() ? set : name;
        String first = firstSets.computeIfAbsent(section, unused -> set);
        if (!set.equals(first)) {
            warnings.add(section + " has the set " + quote(set) + " too, but only the first is used.");
        }
        return set.equals(first);
    }

    private void readRow(List<String> fields) throws FormatException {
        expect(fields.size() == 2 && fields.get(0).matches("[NELGnelg]"), "a type (N, E, L or G) and a name");
        var row = new Row();
        row.type = Character.toUpperCase(fields.get(0).charAt(0));
        boolean chosen = objective.isEmpty() ? !hasObjective : objective.equals(fields.get(1));
        int number = row.type != 'N' ? rows.size() : chosen ? OBJECTIVE : IGNORED;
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
        boolean named = fields.size() % 2 == 1;
        expect(
                fields.size() >= 2 && fields.size() <= 5 && (named || (fixedFormat && !columns.isEmpty())),
                "a column, then one or two pairs of a row and a number");
        int column = named ? columnNumbers.computeIfAbsent(fields.get(0), name -> columns.size()) : columns.size() - 1;
        if (column == columns.size()) {
            columns.add(new Column());
        }
        for (int k = named ? 1 : 0; k < fields.size(); k += 2) {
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
        if (!isOfFirstSet(fields.size() % 2 == 1 ? fields.get(0) : "")) {
            return;
        }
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
        if (!isOfFirstSet(fields.size() == (hasValue ? 4 : 3) ? fields.get(1) : "")) {
            return;
        }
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

    private void readQuadratic(List<String> fields) throws FormatException {
        expect(fields.size() == 3 || fields.size() == 5, "a column, then one or two pairs of a column and a number");
        int i = find(columnNumbers, fields.get(0), Section.COLUMNS);
        for (int k = 1; k < fields.size(); k += 2) {
            int j = find(columnNumbers, fields.get(k), Section.COLUMNS);
            double value = finite(fields.get(k + 1));
            boolean mirrored = i != j && quadratic.containsKey(List.of(j, i));
            if (mirrored && section == Section.QUADOBJ) {
                throw fault(
                        "QUADOBJ takes one triangle, but has this pair in both orders. Remove one, or name the section QMATRIX.");
            }
            if (!ofSpareObjective) {
                listsBothTriangles |= mirrored || section == Section.QMATRIX;
                quadratic.merge(List.of(i, j), value, Double::sum);
            }
        }
    }

    /** QSECTION lists one triangle for MOSEK and both for CPLEX, so its entries have to show which. */
    private SparseMatrix buildQuadratic(double sign) {
        var q = new SparseMatrix.Builder();
        quadratic.forEach((at, value) -> {
            double share = sign * value / (at.get(0).equals(at.get(1)) || listsBothTriangles ? 2 : 1);
            q.add(at.get(0), at.get(1), share);
            q.add(at.get(1), at.get(0), share);
        });
        return q.build(columns.size(), columns.size());
    }

    private Program build() {
        double sign = maximises ? -1 : 1;
        var variables = new Ranges.Builder();
        double[] cost = new double[columns.size()];
        for (Column column : columns) {
            // By custom, a negative upper bound alone lifts the default lower bound of 0.
            double lower = column.upper < 0 && !column.lowerGiven ? -INFINITY : column.lower;
            cost[variables.add(lower, column.upper, Program.NO_STAGE, 1)] = sign * column.cost;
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
                variables.build(),
                limits.build(),
                cost,
                a.build(rows.size(), n),
                buildQuadratic(sign),
                sign * constant,
                new int[0]);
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

    /** Text between the fields means that one has overrun its columns, and would be read in part. */
    private List<String> fixedFields(String line) throws FormatException {
        for (int k = 1;
                k < FIXED_FIELDS.length
                        && !line.substring(0, Math.min(line.length(), FIXED_FIELDS[k][0]))
                                .contains("$");
                k++) {
            int gap = Math.min(FIXED_FIELDS[k - 1][1], line.length());
            if (!line.substring(gap, Math.min(FIXED_FIELDS[k][0], line.length()))
                    .isBlank()) {
                throw fault("a field runs past its columns. Shorten it, or take the blanks out of all names.");
            }
        }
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
