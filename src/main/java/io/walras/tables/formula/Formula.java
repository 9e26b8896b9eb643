package io.walras.tables.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Measures and numbers, joined by + − * / and brackets. Each part knows where it stands in the text. */
public sealed interface Formula {
    /** The characters from {@code start} up to {@code end}, counted from 0. */
    record Span(int start, int end) {
        Span to(Span last) {
            return new Span(start, last.end);
        }
    }

    /** A name as it was meant, without quotes and outer spaces. */
    record Word(String text, Span span) {}

    /** Keeps the rows that have one of these names in a column. */
    record Filter(Word column, List<Word> names) {}

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }

    record Constant(double value, Span span) implements Formula {}

    /** {@code table.column[filters]}: a measure, or in an address some input cells. */
    record Reference(Word table, Word column, List<Filter> filters, Span span) implements Formula {}

    /** A minus sign before a part is −1 times it. */
    record Arithmetic(Formula left, Operator operator, Formula right, Span span) implements Formula {}

    Span span();

    /** From left to right. */
    default List<Reference> references() {
        List<Reference> found = new ArrayList<>();
        Deque<Formula> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Formula next = open.pop();
            if (next instanceof Arithmetic arithmetic) {
                open.push(arithmetic.right());
                open.push(arithmetic.left());
            } else if (next instanceof Reference reference) {
                found.add(reference);
            }
        }
        return found;
    }
}
