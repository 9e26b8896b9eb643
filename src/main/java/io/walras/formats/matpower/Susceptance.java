package io.walras.formats.matpower;

/** How a MATPOWER branch becomes a line. The two conventions give different costs for the same case. */
public enum Susceptance {
    /** x / (r² + x²), without taps and phase shifts: as in PowerModels.jl and the DC costs that PGLib-OPF publishes. */
    PGLIB,
    /** 1 / (x × tap), with phase shifts: as in MATPOWER's own DC model. */
    MATPOWER
}
