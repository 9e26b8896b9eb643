package io.walras.tables.formula;

import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.formula.Formula.Arithmetic;
import io.walras.tables.formula.Formula.Constant;
import io.walras.tables.formula.Formula.Filter;
import io.walras.tables.formula.Formula.Operator;
import io.walras.tables.formula.Formula.Reference;
import io.walras.tables.formula.Formula.Span;
import io.walras.tables.formula.Formula.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula by recursive descent. It knows no tables, so it finds only what is wrong in the syntax.
 *
 * <pre>
 * formula   = ["="] sum
 * sum       = product {("+" | "-") product}
 * product   = factor {("*" | "/") factor}
 * factor    = ("+" | "-") factor | "(" sum ")" | number | reference
 * reference = word "." word ["[" filter {"," filter} "]"]
 * filter    = word "=" name {"|" name}
 * </pre>
 */
public final class FormulaParser {
    public static final int LONGEST = 4_000;
    public static final int DEEPEST = 30;

    /** A sum of this many parts is as deep a tree, which others walk by recursion. */
    public static final int MOST_PARTS = 200;

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3}+)?+( *+%)?+");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*+( ++[\\p{L}\\p{N}_]++)*+");
    private static final String MINUS = "-−–";
    private static final String QUOTES = "\"“”„";
    private static final String EXAMPLE = "table.column, such as prices.price";

    private final String text;
    private int at;
    private int depth;
    private int parts;

    private FormulaParser(String text) {
        this.text = text;
        if (text.length() > LONGEST) {
            throw new FormulaException(
                    new Span(LONGEST, text.length()),
                    "A formula may have at most " + LONGEST
                            + " characters. Shorten it with filters such as [node=A|B].");
        }
        take("=");
    }

    /**
     * Reads a whole formula.
     *
     * @throws FormulaException at the first character that does not fit
     */
    public static Formula parse(String text) {
        FormulaParser parser = new FormulaParser(text);
        return parser.toTheEnd(parser.sum());
    }

    /** Reads a lone {@code table.column[filters]}. */
    public static Reference parseReference(String text) {
        FormulaParser parser = new FormulaParser(text);
        return parser.toTheEnd(parser.reference());
    }

    /** A name as it must be typed in a filter. */
    public static String quote(String name) {
        return name.matches("[^,|\\]\\s" + QUOTES + "]([^,|\\]]*[^,|\\]\\s])?")
                ? name
                : '"' + name.replace("\"", "\"\"") + '"';
    }

    private <T> T toTheEnd(T whole) {
        if (sees(")")) {
            throw here("This bracket was never opened. Remove it, or add a ( before it.");
        }
        if (sees("<>=≤≥")) {
            throw here("A formula has no comparison. Give a rule's limit in its min or max.");
        }
        if (sees(",")) {
            throw here("A comma belongs only in a filter. Write numbers with a point and no separators, as in 1000.5.");
        }
        if (at < text.length()) {
            throw here("+, -, * or / is missing before this.");
        }
        return whole;
    }

    private Formula sum() {
        Formula sum = product();
        while (sees("+" + MINUS)) {
            sum = join(sum, text.charAt(at++) == '+' ? Operator.PLUS : Operator.MINUS, product());
        }
        return sum;
    }

    private Formula product() {
        Formula product = factor();
        while (sees("*×·/÷")) {
            product = join(product, "/÷".indexOf(text.charAt(at++)) < 0 ? Operator.TIMES : Operator.OVER, factor());
        }
        return product;
    }

    private static Formula join(Formula left, Operator operator, Formula right) {
        return new Arithmetic(left, operator, right, left.span().to(right.span()));
    }

    private Formula factor() {
        if (sees("(+" + MINUS)) {
            return nested();
        }
        if (++parts > MOST_PARTS) {
            throw here("A formula may have at most " + MOST_PARTS
                    + " measures and numbers. Join some with filters such as [node=A|B].");
        }
        Optional<Word> number = match(NUMBER);
        if (number.isEmpty()) {
            return reference();
        }
        double value = Numbers.parse(number.get().text());
        if (!Double.isFinite(value)) {
            throw new FormulaException(number.get().span(), "This number is too large. Enter a smaller one.");
        }
        return new Constant(value, number.get().span());
    }

    private Formula nested() {
        if (++depth > DEEPEST) {
            throw here("Brackets and signs may be nested at most " + DEEPEST + " deep. Remove some.");
        }
        Span opening = new Span(at, at + 1);
        char first = text.charAt(at++);
        Formula inner = first == '(' ? sum() : factor();
        if (first == '(' && !take(")")) {
            toTheEnd(inner);
            throw new FormulaException(opening, "This bracket is never closed. Add a ) after what it holds.");
        }
        depth--;
        if (first == '(' && inner instanceof Arithmetic whole) {
            return new Arithmetic(whole.left(), whole.operator(), whole.right(), new Span(opening.start(), at));
        }
        return MINUS.indexOf(first) < 0 ? inner : join(new Constant(-1, opening), Operator.TIMES, inner);
    }

    private Reference reference() {
        Word table = word("A number or a measure is missing here. A measure is " + EXAMPLE + ".");
        if (!take(".")) {
            throw new FormulaException(
                    table.span(),
                    sees("(")
                            ? "A formula has no functions. A measure already sums the rows that match, or averages a price."
                            : Names.quote(table.text()) + " lacks its table or its column. Write " + EXAMPLE + ".");
        }
        Word column = word("A column of " + table.text() + " is missing here.");
        List<Filter> filters = new ArrayList<>();
        int end = at;
        if (take("[")) {
            Span opening = new Span(at - 1, at);
            if (!sees("]")) {
                do {
                    filters.add(filter());
                } while (take(","));
            }
            if (!take("]")) {
                throw at < text.length()
                        ? here("A comma, a | or a ] is missing before this.")
                        : new FormulaException(opening, "This filter is never closed. Add a ] after it.");
            }
            end = at;
        }
        return new Reference(table, column, filters, new Span(table.span().start(), end));
    }

    private Filter filter() {
        Word column = word("A filter is missing here, such as node=North.");
        if (!take("=")) {
            throw new FormulaException(
                    column.span(),
                    "A filter is a column, = and a name, such as node=North|South. Put a name that holds a comma in double quotes.");
        }
        List<Word> names = new ArrayList<>();
        do {
            names.add(sees(QUOTES) ? quotedName() : plainName(column));
        } while (take("|"));
        return new Filter(column, names);
    }

    private Word plainName(Word column) {
        int start = at;
        while (at < text.length() && ",|]".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String name = text.substring(start, at).stripTrailing();
        if (name.isEmpty()) {
            throw here("A name for " + column.text() + " is missing here. For a blank one, write \"\".");
        }
        return new Word(name, new Span(start, start + name.length()));
    }

    /** Two plain quotes in a row stand for one. */
    private Word quotedName() {
        int start = at++;
        String closers = text.charAt(start) == '"' ? "\"" : QUOTES;
        StringBuilder name = new StringBuilder();
        for (; at < text.length(); at++) {
            if (text.startsWith("\"\"", at)) {
                at++;
            } else if (closers.indexOf(text.charAt(at)) >= 0) {
                return new Word(name.toString(), new Span(start, ++at));
            }
            name.append(text.charAt(at));
        }
        throw new FormulaException(new Span(start, at), "This quote is never closed. Add a \" after the name.");
    }

    private Word word(String missing) {
        skipSpaces();
        return match(WORD).orElseThrow(() -> here(missing));
    }

    private Optional<Word> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(new Word(matcher.group(), new Span(matcher.start(), at)));
    }

    private boolean take(String characters) {
        boolean seen = sees(characters);
        at += seen ? 1 : 0;
        return seen;
    }

    private boolean sees(String characters) {
        skipSpaces();
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }

    private void skipSpaces() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private FormulaException here(String message) {
        return new FormulaException(new Span(at, Math.min(text.length(), at + 1)), message);
    }
}
