package io.walras.formats.matpower;

import io.walras.formats.input.Encoding;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.matpower.MatlabExpressions.Subscripts;
import io.walras.formats.matpower.MatlabTokens.Kind;
import io.walras.formats.matpower.MatlabTokens.Token;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import io.walras.tables.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The struct that a MATLAB file gives. Its assignments and ifs are followed, in order and once each; there are no
 * loops, and nothing outside the file is called.
 */
public final class MatlabScript {
    private static final int MOST_STATEMENTS_TOLD = 3;
    private static final Set<String> LOOSE_FIELDS = Set.of("bus", "gen", "branch", "gencost");
    private static final Set<String> BLOCKS = Set.of("if", "for", "parfor", "while", "switch", "try");
    private static final Set<String> ENDS =
            Set.of("end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction");

    private final InputFile file;
    private final MatlabTokens tokens;
    private final ImportContext reading;
    /** A struct's fields stand here under their whole names, such as mpc.bus. */
    private final Map<String, MatlabMatrix> variables = new LinkedHashMap<>();

    private final MatlabExpressions expressions;
    private final List<Problem> unread = new ArrayList<>();
    private List<String> outputs = List.of();
    private String prefix = "";
    private int openIfs;

    private MatlabScript(InputFile file, Reader source, ImportContext reading) {
        this.file = file;
        this.tokens = new MatlabTokens(source, file.name());
        this.reading = reading;
        this.expressions = new MatlabExpressions(tokens, variables, reading);
    }

    public static MatlabScript read(InputFile file, ImportContext reading) throws IOException {
        // Only comments and labels go beyond ASCII, so a wrong guess at a code page does no harm.
        try (Reader source = Encoding.open(file, Encoding.unicode(file))) {
            MatlabScript script = new MatlabScript(file, source, reading);
            script.readStatements();
            script.prefix = script.findStruct();
            return script;
        }
    }

    InputFile file() {
        return file;
    }

    /** Those that hold something, without the struct's name. Other loose variables are only helpers. */
    List<String> fieldNames() {
        return variables.keySet().stream()
                .filter(name -> prefix.isEmpty() ? LOOSE_FIELDS.contains(name) : name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .filter(this::has)
                .toList();
    }

    public boolean has(String field) {
        return !rows(field).isEmpty();
    }

    boolean declares(String field) {
        return variables.containsKey(prefix + field);
    }

    List<MatrixRow> rows(String field) {
        return variables.getOrDefault(prefix + field, MatlabMatrix.EMPTY).rows();
    }

    /** Version 1 gave its matrices one by one, and had results where version 2 has limits on angles. */
    boolean isVersion1() {
        return outputs.size() > 1
                || rows("version").stream().anyMatch(row -> row.text().equals("1"));
    }

    /** A statement that was not followed may change the data, so it cannot just be passed over. */
    void refuseUnread() {
        unread.forEach(problem -> reading.refuse(problem.at(), problem.message()));
    }

    /** The function's output; or in a script mpc, or else whatever has buses. */
    private String findStruct() {
        if (outputs.size() == 1) {
            return outputs.get(0) + ".";
        }
        return outputs.isEmpty()
                ? variables.keySet().stream()
                        .filter(name -> name.endsWith(".bus"))
                        .map(name -> name.substring(0, name.length() - "bus".length()))
                        .reduce((one, other) -> other.equals("mpc.") ? other : one)
                        .orElse(variables.containsKey("bus") ? "" : "mpc.")
                : "";
    }

    /** Up to a return, or the end of the first function. */
    private void readStatements() {
        for (boolean started = false; unread.size() < MOST_STATEMENTS_TOLD; ) {
            Token first = tokens.next();
            boolean closes = first.kind() == Kind.NAME && ENDS.contains(first.text()) && openIfs == 0;
            if (first.kind() == Kind.END || first.is("return") || closes || (started && first.is("function"))) {
                return;
            }
            if (!first.endsStatement()) {
                started = true;
                try {
                    readStatement(first);
                    MatlabMatrix.require(first.is("if") || tokens.peek().endsStatement(), MatlabMatrix.NOT_ARITHMETIC);
                } catch (UnreadableCode code) {
                    unread.add(Problem.error(
                            tokens.at(first),
                            "The statement on line " + first.line() + " that starts with " + Names.quote(first.text())
                                    + " is MATLAB code that " + code.getMessage()
                                    + ". Correct it, or load the case in MATPOWER and write it out with savecase."));
                    skipStatement(first);
                }
            }
        }
    }

    private void readStatement(Token first) {
        Cell at = tokens.at(first);
        if (first.is("function")) {
            readHeader();
        } else if (first.is("[")) {
            nameColumns(readNames(), at);
        } else if (first.is("define_constants")) {
            ColumnNames.BY_FUNCTION
                    .values()
                    .forEach(constants ->
                            constants.forEach((name, value) -> variables.put(name, MatlabMatrix.of(at, value))));
            skipEmptyParentheses();
        } else if (first.is("if")) {
            enterIf();
        } else if (openIfs > 0 && (first.is("else") || first.is("elseif"))) {
            skipBlock(false);
            openIfs--;
        } else if (ENDS.contains(first.text())) {
            openIfs--;
        } else {
            MatlabMatrix.require(first.kind() == Kind.NAME, MatlabMatrix.NOT_ARITHMETIC);
            assign(first.text(), at);
        }
    }

    private void readHeader() {
        if (tokens.accept("[")) {
            outputs = readNames();
        } else if (tokens.peek(1).is("=")) {
            outputs = List.of(tokens.next().text());
        }
        skipLine();
    }

    /** Up to the closing bracket. A tilde stands for one that is not wanted. */
    private List<String> readNames() {
        List<String> names = new ArrayList<>();
        while (!tokens.accept("]")) {
            MatlabMatrix.require(
                    tokens.peek().kind() == Kind.NAME || tokens.peek().is("~"), MatlabMatrix.NOT_ARITHMETIC);
            ImportContext.check(tokens.at(tokens.peek()), names.size(), Limits.COLUMNS, "columns in a table");
            names.add(tokens.next().text());
            tokens.accept(",");
        }
        return names;
    }

    /** As in [PQ, PV, REF] = idx_bus, which goes by position and not by name. */
    private void nameColumns(List<String> names, Cell at) {
        tokens.expect("=");
        Map<String, Integer> constants =
                ColumnNames.BY_FUNCTION.getOrDefault(tokens.next().text(), Map.of());
        MatlabMatrix.require(names.size() <= constants.size(), MatlabMatrix.NOT_ARITHMETIC);
        Iterator<Integer> values = constants.values().iterator();
        names.forEach(name -> set(name, MatlabMatrix.of(at, values.next()), at));
        skipEmptyParentheses();
    }

    private void skipEmptyParentheses() {
        if (tokens.accept("(")) {
            tokens.expect(")");
        }
    }

    private void assign(String name, Cell at) {
        if (tokens.peek().is("(")) {
            MatlabMatrix old = variables.getOrDefault(name, MatlabMatrix.EMPTY);
            Subscripts picked = expressions.subscripts(old);
            tokens.expect("=");
            set(name, changed(old, picked, at), at);
            return;
        }
        tokens.expect("=");
        Token source = tokens.peek();
        Map<String, MatlabMatrix> fields = source.kind() == Kind.NAME ? fieldsOf(source.text()) : Map.of();
        if (fields.isEmpty() && !source.is("struct")) {
            set(name, expressions.value(), at);
            return;
        }
        tokens.next();
        skipEmptyParentheses();
        set(name, MatlabMatrix.EMPTY, at);
        fields.forEach((field, value) -> set(name + field, value, at));
    }

    private MatlabMatrix changed(MatlabMatrix old, Subscripts picked, Cell at) {
        if (tokens.peek().is("[") && tokens.peek(1).is("]")) {
            expressions.value();
            MatlabMatrix.require(picked.across().length == old.width(), "deletes less than whole rows");
            return old.withoutRows(picked.down());
        }
        MatlabMatrix value = expressions.value();
        expressions.spend(
                Math.max(old.height(), MatlabMatrix.extent(picked.down())),
                Math.max(old.width(), MatlabMatrix.extent(picked.across())));
        return old.with(picked.down(), picked.across(), value, at);
    }

    private Map<String, MatlabMatrix> fieldsOf(String struct) {
        Map<String, MatlabMatrix> fields = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (isField(name, struct)) {
                fields.put(name.substring(struct.length()), value);
            }
        });
        return fields;
    }

    private static boolean isField(String name, String struct) {
        return name.startsWith(struct) && name.startsWith(".", struct.length());
    }

    private void set(String name, MatlabMatrix value, Cell at) {
        reading.spendCells(at, variables.size(), name.length());
        variables.keySet().removeIf(other -> isField(other, name));
        variables.put(name, value);
        ImportContext.check(at, variables.size(), Limits.FILES, "fields");
    }

    /** Moves to the first branch whose condition holds, or past the end. */
    private void enterIf() {
        for (boolean conditional = true; conditional && !holds(expressions.value()); ) {
            Token stop = skipBlock(true);
            if (!stop.is("else") && !stop.is("elseif")) {
                return;
            }
            conditional = stop.is("elseif");
        }
        openIfs++;
    }

    private static boolean holds(MatlabMatrix condition) {
        double[] elements = condition.elements();
        MatlabMatrix.require(Arrays.stream(elements).noneMatch(Double::isNaN), "has a condition that is not a number");
        return elements.length > 0 && Arrays.stream(elements).allMatch(element -> element != 0);
    }

    /** Passes the block's end, or its next branch, and gives that word. In brackets, "end" is a subscript. */
    private Token skipBlock(boolean untilBranch) {
        for (int blocks = 0, brackets = 0; ; ) {
            Token token = tokens.next();
            String word = token.kind() == Kind.NAME && brackets == 0 ? token.text() : "";
            boolean stops = ENDS.contains(word) || (untilBranch && (word.equals("else") || word.equals("elseif")));
            if (token.kind() == Kind.END || (stops && blocks == 0)) {
                return token;
            }
            blocks += BLOCKS.contains(word) ? 1 : ENDS.contains(word) ? -1 : 0;
            if (token.kind() == Kind.SIGN) {
                brackets += "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
            }
        }
    }

    /** To the next line that starts with a name, since the rest of a matrix is no statement of its own. */
    private void skipStatement(Token first) {
        if (BLOCKS.contains(first.text())) {
            skipBlock(false);
        }
        do {
            skipLine();
            tokens.next();
        } while (tokens.peek().kind() != Kind.NAME && tokens.peek().kind() != Kind.END);
    }

    private void skipLine() {
        while (tokens.peek().kind() != Kind.END && !tokens.peek().is("\n")) {
            tokens.next();
        }
    }
}
