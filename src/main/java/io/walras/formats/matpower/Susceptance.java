package io.walras.formats.matpower;

/** How a MATPOWER branch becomes a line. The two conventions give different costs for the same case. */
public enum Susceptance {
    /** Without taps and phase shifts. It gives the DC costs that PGLib-OPF publishes. */
    PGLIB("x / (r² + x²), as in PGLib-OPF and PowerModels.jl"),
    MATPOWER("1 / (x × tap), with phase shifts, as in MATPOWER itself");

    private final String description;

    Susceptance(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
