package io.walras.market.world;

/** Arithmetic on two parameters, with its chain rule. */
final class Operation extends Parameter {
    enum Operator {
        SUM,
        PRODUCT,
        QUOTIENT,
        EXPONENTIATION,
        MINIMUM
    }

    private final Operator operator;
    private final Parameter left;
    private final Parameter right;
    private final boolean constant;
    /** The value of a constant one, once known. */
    private double known = Double.NaN;

    Operation(Operator operator, Parameter left, Parameter right) {
        this.operator = operator;
        this.left = left;
        this.right = right;
        constant = left.isConstant() && right.isConstant();
    }

    @Override
    public double at(Period period) {
        if (!Double.isNaN(known)) {
            return known;
        }
        double value = apply(left.at(period), right.at(period));
        if (constant) {
            known = value;
        }
        return value;
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        double a = left.at(period);
        double b = right.at(period);
        left.differentiate(period, product(seed, byLeft(a, b)), partials);
        right.differentiate(period, product(seed, byRight(a, b)), partials);
    }

    @Override
    public boolean isConstant() {
        return constant;
    }

    private double apply(double a, double b) {
        return switch (operator) {
            case SUM -> a + b;
            case PRODUCT -> product(a, b);
            case QUOTIENT -> a / b;
            case EXPONENTIATION -> Math.pow(a, b);
            case MINIMUM -> Math.min(a, b);
        };
    }

    private double byLeft(double a, double b) {
        return switch (operator) {
            case SUM -> 1;
            case PRODUCT -> b;
            case QUOTIENT -> 1 / b;
            case EXPONENTIATION -> product(b, Math.pow(a, b - 1));
            case MINIMUM -> a <= b ? 1 : 0;
        };
    }

    private double byRight(double a, double b) {
        return switch (operator) {
            case SUM -> 1;
            case PRODUCT -> a;
            case QUOTIENT -> -a / (b * b);
            case EXPONENTIATION -> product(Math.pow(a, b), Math.log(a));
            case MINIMUM -> a <= b ? 0 : 1;
        };
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
