package io.walras.formats.matpower;

import static java.util.Map.entry;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.formats.matpower.MatlabTokens.Kind;
import io.walras.formats.matpower.MatlabTokens.Token;
import io.walras.tables.Cell;
import io.walras.tables.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Works out MATLAB's arithmetic on matrices as it reads it. Every result is spent from the limits, which bounds the work. */
final class MatlabExpressions {
    private static final int DEEPEST = 32;
    private static final int OR = 1, AND = 2, COMPARISON = 3, RANGE = 4, SUM = 5, PRODUCT = 6, SIGN = 7, POWER = 8;

    private record Operator(int precedence, DoubleBinaryOperator function) {}

    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            entry("|", new Operator(OR, (a, b) -> truth(a != 0 || b != 0))),
            entry("&", new Operator(AND, (a, b) -> truth(a != 0 && b != 0))),
            entry("==", new Operator(COMPARISON, (a, b) -> truth(a == b))),
            entry("~=", new Operator(COMPARISON, (a, b) -> truth(a != b))),
            entry("<", new Operator(COMPARISON, (a, b) -> truth(a < b))),
            entry("<=", new Operator(COMPARISON, (a, b) -> truth(a <= b))),
            entry(">", new Operator(COMPARISON, (a, b) -> truth(a > b))),
            entry(">=", new Operator(COMPARISON, (a, b) -> truth(a >= b))),
            entry("+", new Operator(SUM, (a, b) -> a + b)),
            entry("-", new Operator(SUM, (a, b) -> a - b)),
            entry("*", new Operator(PRODUCT, (a, b) -> a * b)),
            entry("/", new Operator(PRODUCT, (a, b) -> a / b)),
            entry("^", new Operator(POWER, Math::pow)));
    private static final Map<String, String> ALIKE = Map.of(".*", "*", "./", "/", ".^", "^", "&&", "&", "||", "|");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt", Math::sqrt,
            "abs", Math::abs,
            "sin", Math::sin,
            "cos", Math::cos,
            "tan", Math::tan,
            "asin", Math::asin,
            "acos", Math::acos,
            "atan", Math::atan);
    private static final Map<String, Double> CONSTANTS = Map.of(
            "pi", Math.PI,
            "Inf", Double.POSITIVE_INFINITY,
            "inf", Double.POSITIVE_INFINITY,
            "NaN", Double.NaN,
            "nan", Double.NaN,
            "true", 1.0,
            "false", 0.0);

    /** The rows and the columns that stand in parentheses after a matrix. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    record Subscripts(int[] down, int[] across) {}

    /** Where an expression stands: blanks part the elements in brackets, and in a subscript "end" is a length. */
    private record Context(boolean inBrackets, int end, int depth) {
        Context inside(boolean brackets, int length) {
            MatlabMatrix.require(depth < DEEPEST, "is nested too deeply");
            return new Context(brackets, length, depth + 1);
        }
    }

    private static final Context TOP = new Context(false, -1, 0);

    private final MatlabTokens tokens;
    private final Map<String, MatlabMatrix> variables;
    private final ImportContext reading;

    MatlabExpressions(MatlabTokens tokens, Map<String, MatlabMatrix> variables, ImportContext reading) {
        this.tokens = tokens;
        this.variables = variables;
        this.reading = reading;
    }

    MatlabMatrix value() {
        return expression(OR, TOP);
    }

    Subscripts subscripts(MatlabMatrix of) {
        return subscripts(of, TOP);
    }

    /** Counts a matrix against the limits before it is made. */
    void spend(long height, long width) {
        Cell at = tokens.at(tokens.peek());
        reading.spendCells(at, Math.max(1, height) * Math.max(1, width), 0);
        reading.spendMemory(height * (Grid.BYTES_PER_ROW + 8 * width));
    }

    private MatlabMatrix expression(int weakest, Context context) {
        MatlabMatrix left = signed(weakest, context);
        while (true) {
            Token sign = tokens.peek();
            Operator operator =
                    sign.kind() == Kind.SIGN ? OPERATORS.get(ALIKE.getOrDefault(sign.text(), sign.text())) : null;
            if (sign.is(":") && weakest <= RANGE) {
                left = range(left, context);
            } else if ((sign.is("'") || sign.is(".'")) && weakest <= POWER) {
                tokens.next();
                spend(/* height= */ left.width(), /* width= */ left.height());
                left = left.transpose();
            } else if (operator != null && operator.precedence() >= weakest && !startsElement(operator, context)) {
                tokens.next();
                left = apply(sign, operator, left, expression(operator.precedence() + 1, context));
            } else {
                return left;
            }
        }
    }

    private boolean startsElement(Operator operator, Context context) {
        return context.inBrackets()
                && operator.precedence() == SUM
                && tokens.peek().spaced()
                && !tokens.peek(1).spaced();
    }

    private MatlabMatrix apply(Token sign, Operator operator, MatlabMatrix left, MatlabMatrix right) {
        boolean byElements = switch (sign.text()) {
            case "*" -> left.isScalar() || right.isScalar();
            case "/" -> right.isScalar();
            case "^" -> left.isScalar() && right.isScalar();
            default -> true;
        };
        MatlabMatrix.require(byElements, "multiplies or divides whole matrices");
        MatlabMatrix.require(!isText(left) && !isText(right), "compares or adds texts");
        spend(Math.max(left.height(), right.height()), Math.max(left.width(), right.width()));
        MatlabMatrix result = left.combine(right, operator.function());
        return operator.precedence() <= COMPARISON ? result.asLogical() : result;
    }

    private static boolean isText(MatlabMatrix value) {
        return value.height() > 0 && !value.rows().get(0).text().isEmpty();
    }

    /** A sign binds less tightly than a power, except in an exponent: −2^2 is −4, and 2^−1^2 is a quarter. */
    private MatlabMatrix signed(int weakest, Context context) {
        Token sign = tokens.peek();
        if (!sign.is("-") && !sign.is("+") && !sign.is("~")) {
            return operand(context);
        }
        tokens.next();
        MatlabMatrix value = expression(Math.max(weakest, SIGN), context.inside(context.inBrackets(), context.end()));
        if (!value.isScalar()) {
            spend(value.height(), value.width());
        }
        return sign.is("~") ? value.map(x -> truth(x == 0)).asLogical() : value.map(x -> sign.is("-") ? -x : x);
    }

    private MatlabMatrix range(MatlabMatrix from, Context context) {
        Cell at = tokens.at(tokens.next());
        double first = from.scalar();
        double second = expression(SUM, context).scalar();
        boolean stepped = tokens.accept(":");
        double step = stepped ? second : 1;
        double last = stepped ? expression(SUM, context).scalar() : second;
        int count = step == 0 ? 0 : (int) Math.max(0, Math.floor((last - first) / step + 1e-10) + 1);
        spend(1, count);
        return MatlabMatrix.of(
                at, IntStream.range(0, count).mapToDouble(k -> first + k * step).toArray());
    }

    private MatlabMatrix operand(Context context) {
        Token token = tokens.peek();
        MatlabMatrix.require(!token.endsStatement(), MatlabMatrix.NOT_ARITHMETIC);
        tokens.next();
        Cell at = tokens.at(token);
        if (token.kind() == Kind.NUMBER || token.kind() == Kind.TEXT) {
            reading.spendCells(at, 1, token.text().length());
            return token.kind() == Kind.NUMBER
                    ? MatlabMatrix.of(at, Double.parseDouble(token.text()))
                    : MatlabMatrix.ofText(at, Grid.clean(token.text().replace('\0', ' ')));
        }
        if (token.kind() == Kind.NAME) {
            return named(token, context);
        }
        if (token.is("(")) {
            return enclosed(context);
        }
        MatlabMatrix.require(token.is("[") || token.is("{"), MatlabMatrix.NOT_ARITHMETIC);
        return brackets(token.is("[") ? "]" : "}", context.inside(true, context.end()));
    }

    private MatlabMatrix enclosed(Context context) {
        MatlabMatrix value = expression(OR, context.inside(false, context.end()));
        tokens.expect(")");
        return value;
    }

    private MatlabMatrix named(Token name, Context context) {
        Cell at = tokens.at(name);
        MatlabMatrix variable = variables.get(name.text());
        boolean called =
                tokens.peek().is("(") && !(context.inBrackets() && tokens.peek().spaced());
        if (variable != null && !called) {
            spend(variable.height(), variable.count() / Math.max(1, variable.height()));
            return variable;
        }
        if (variable != null) {
            Subscripts picked = subscripts(variable, context);
            return variable.select(picked.down(), picked.across());
        }
        if (called && FUNCTIONS.containsKey(name.text())) {
            tokens.next();
            MatlabMatrix argument = enclosed(context);
            spend(argument.height(), argument.width());
            return argument.map(FUNCTIONS.get(name.text()));
        }
        if (name.is("end") && context.end() >= 0) {
            return MatlabMatrix.of(at, context.end());
        }
        Double constant = CONSTANTS.get(name.text());
        if (constant == null || called) {
            throw new UnreadableCode("uses " + Names.quote(name.text()) + ", which is not known");
        }
        reading.spendCells(at, 1, 0);
        return MatlabMatrix.of(at, constant);
    }

    private Subscripts subscripts(MatlabMatrix of, Context context) {
        tokens.expect("(");
        spend(of.height(), 1);
        int[] down = subscript(of.height(), context);
        MatlabMatrix.require(tokens.accept(","), "has one subscript, where a row and a column are needed");
        int[] across = subscript(of.width(), context);
        tokens.expect(")");
        spend(down.length, across.length);
        return new Subscripts(down, across);
    }

    private int[] subscript(int length, Context context) {
        return tokens.accept(":")
                ? IntStream.range(0, length).toArray()
                : expression(OR, context.inside(false, length)).positions();
    }

    private MatlabMatrix brackets(String closer, Context context) {
        List<MatrixRow> rows = new ArrayList<>();
        List<MatlabMatrix> row = new ArrayList<>();
        boolean logical = true;
        for (boolean parted = true; ; ) {
            Token token = tokens.peek();
            if (token.is(";") || token.is("\n") || token.is(closer)) {
                MatlabMatrix joined = MatlabMatrix.beside(row);
                reading.spendRows(tokens.at(tokens.next()), joined.height());
                logical &= joined.logical() || joined.height() == 0;
                rows.addAll(joined.rows());
                row.clear();
                parted = true;
                if (token.is(closer)) {
                    return new MatlabMatrix(rows, logical);
                }
            } else if (tokens.accept(",")) {
                parted = true;
            } else {
                MatlabMatrix.require(parted || token.spaced(), MatlabMatrix.NOT_ARITHMETIC);
                row.add(expression(OR, context));
                ImportContext.check(tokens.at(token), row.size(), Limits.COLUMNS, "columns in a table");
                parted = false;
            }
        }
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
