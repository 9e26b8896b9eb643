package io.walras.formats.matpower;

import io.walras.formats.input.Encoding;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.matpower.MatlabTokens.Kind;
import io.walras.formats.matpower.MatlabTokens.Token;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The numbers and texts that a MATLAB file assigns to the fields of its struct. Nothing in the file is run. */
public final class MatlabScript {
    private static final Pattern FIELD = Pattern.compile("[A-Za-z][\\w.]*+");
    private static final int MOST_STATEMENTS_TOLD = 3;
    private static final Set<String> CLOSERS = Set.of("end", "endfunction", "return");

    /** One row of a matrix or a cell array; a lone value is a row of one. */
    static final class Values {
        private final Cell at;
        private final double[] numbers;
        private final String text;

        private Values(Cell at, List<Token> row) {
            this.at = at;
            numbers = row.stream()
                    .mapToDouble(token -> token.kind() == Kind.WORD ? Numbers.parse(token.text()) : Double.NaN)
                    .toArray();
            text = row.get(0).kind() == Kind.TEXT ? Grid.clean(row.get(0).text().replace('\0', ' ')) : "";
        }

        Cell at() {
            return at;
        }

        /** The quoted text that the row starts with, if it does. */
        String text() {
            return text;
        }

        /** By its position from 1, as MATPOWER's manual counts. */
        double get(int column) {
            if (column > numbers.length || Double.isNaN(numbers[column - 1])) {
                throw new BadInputException(
                        at.in(String.valueOf(column)),
                        "A plain number is needed here. Write it out, or save the case again with savecase.");
            }
            return numbers[column - 1];
        }

        int size() {
            return numbers.length;
        }
    }

    private final InputFile file;
    private final MatlabTokens tokens;
    private final ImportContext reading;
    private final Map<String, List<Values>> fields = new LinkedHashMap<>();
    private final List<Token> code = new ArrayList<>();

    private MatlabScript(InputFile file, Reader source, ImportContext reading) {
        this.file = file;
        this.tokens = new MatlabTokens(source, file.name());
        this.reading = reading;
    }

    public static MatlabScript read(InputFile file, ImportContext reading) throws IOException {
        // Only comments and labels go beyond ASCII, so a wrong guess at a code page does no harm.
        try (Reader source = Encoding.open(file, Encoding.unicode(file))) {
            MatlabScript script = new MatlabScript(file, source, reading);
            script.readStatements();
            return script;
        }
    }

    InputFile file() {
        return file;
    }

    /** Those that hold something, without the struct's name. */
    List<String> fieldNames() {
        return fields.keySet().stream().filter(this::has).toList();
    }

    public boolean has(String field) {
        return !rows(field).isEmpty();
    }

    List<Values> rows(String field) {
        return fields.getOrDefault(field, List.of());
    }

    /** Code may change the data, as the cases that give ohms and kilowatts do, so it cannot just be passed over. */
    void refuseCode() {
        for (Token start : code) {
            reading.refuse(
                    at(start),
                    "The statement that starts with " + Names.quote(start.text()) + " is MATLAB code, or is not closed."
                            + " Only plain data is read: load the case in MATPOWER and write it out with savecase.");
        }
    }

    private void readStatements() throws IOException {
        for (Token first = tokens.next(); first.kind() != Kind.END; first = tokens.next()) {
            if (first.isSign(";,\n") || CLOSERS.contains(first.text())) {
                continue;
            }
            if (first.text().equals("function")) {
                skipLine();
            } else if (!readAssignment(first) && code.size() < MOST_STATEMENTS_TOLD) {
                code.add(first);
            }
        }
    }

    /** Reads "mpc.name = value", or else gives false at the end of the line where it went wrong. */
    private boolean readAssignment(Token name) throws IOException {
        Token token = tokens.next();
        if (name.kind() == Kind.WORD && FIELD.matcher(name.text()).matches() && token.isSign("=")) {
            List<Values> rows = new ArrayList<>();
            fields.put(name.text().substring(name.text().indexOf('.') + 1), rows);
            ImportContext.check(at(name), fields.size(), Limits.FILES, "fields");
            token = tokens.next();
            if (token.isSign("[{") ? readMatrix(rows) : addRow(rows, List.of(token))) {
                token = tokens.next();
                if (token.kind() == Kind.END || token.isSign(";,\n")) {
                    return true;
                }
            }
        }
        if (!token.isSign("\n")) {
            skipLine();
        }
        return false;
    }

    private void skipLine() throws IOException {
        Token token;
        do {
            token = tokens.next();
        } while (token.kind() != Kind.END && !token.isSign("\n"));
    }

    private boolean readMatrix(List<Values> rows) throws IOException {
        List<Token> row = new ArrayList<>();
        for (Token token = tokens.next(); token.kind() != Kind.END && !token.isSign("=[{"); token = tokens.next()) {
            if (token.kind() != Kind.SIGN) {
                row.add(token);
                reading.spendCells(at(token), 1, token.text().length());
                ImportContext.check(at(token), row.size(), Limits.COLUMNS, "columns in a table");
            } else if (!token.isSign(",")) {
                addRow(rows, row);
                row.clear();
                if (token.isSign("]}")) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean addRow(List<Values> rows, List<Token> row) {
        if (row.isEmpty() || row.get(0).kind() == Kind.SIGN) {
            return false;
        }
        reading.spendRows(at(row.get(0)), 1);
        rows.add(new Values(at(row.get(0)), row));
        return true;
    }

    private Cell at(Token token) {
        return new Cell(0, file.name(), token.line(), "");
    }
}
