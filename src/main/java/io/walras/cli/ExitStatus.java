package io.walras.cli;

/** What a command's exit status means. */
final class ExitStatus {
    static final int OK = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_EQUILIBRIUM = 3;
    static final int GAVE_UP = 4;

    private ExitStatus() {}
}
