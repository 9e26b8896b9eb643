package io.walras.tables.formula;

import io.walras.tables.Names;
import io.walras.tables.formula.Formula.Arithmetic;
import io.walras.tables.formula.Formula.Constant;
import io.walras.tables.formula.Formula.Operator;
import io.walras.tables.formula.Formula.Reference;
import java.util.ArrayList;
import java.util.List;

/** A measure times a number. A rule's formula is a sum of these. */
public record LinearTerm(double factor, Reference measure) {
    /**
     * Multiplies a formula out.
     *
     * @throws FormulaException at the term that is not linear, or that is a bare number
     */
    public static List<LinearTerm> of(String text) {
        List<LinearTerm> terms = new ArrayList<>();
        collect(text, FormulaParser.parse(text), 1, terms);
        return terms;
    }

    private static void collect(String text, Formula part, double factor, List<LinearTerm> terms) {
        if (!Double.isFinite(factor)) {
            throw fault(text, part, " is divided by 0, or multiplied by too much. Check the numbers around it.");
        }
        if (part instanceof Reference measure) {
            terms.add(new LinearTerm(factor, measure));
        } else if (isNumber(part) || !(part instanceof Arithmetic both)) {
            throw fault(
                    text, part, " is a bare number, which no agent could pay for. Move it to the rule's min or max.");
        } else if (both.operator() == Operator.PLUS || both.operator() == Operator.MINUS) {
            collect(text, both.left(), factor, terms);
            collect(text, both.right(), both.operator() == Operator.PLUS ? factor : -factor, terms);
        } else if (isNumber(both.right())) {
            double number = value(both.right());
            collect(text, both.left(), both.operator() == Operator.TIMES ? factor * number : factor / number, terms);
        } else if (isNumber(both.left()) && both.operator() == Operator.TIMES) {
            collect(text, both.right(), factor * value(both.left()), terms);
        } else {
            throw fault(
                    text,
                    part,
                    both.operator() == Operator.TIMES
                            ? " multiplies two measures, and a rule must be linear. Multiply a measure by a number only."
                            : " divides by a measure, and a rule must be linear. For a share of at least 30%, write part - 0.3 * whole, with a min of 0.");
        }
    }

    private static boolean isNumber(Formula part) {
        return part.references().isEmpty();
    }

    private static double value(Formula number) {
        if (!(number instanceof Arithmetic both)) {
            return ((Constant) number).value();
        }
        double left = value(both.left());
        double right = value(both.right());
        return switch (both.operator()) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
        };
    }

    private static FormulaException fault(String text, Formula part, String message) {
        return new FormulaException(
                part.span(),
                Names.quote(text.substring(part.span().start(), part.span().end())) + message);
    }
}
