package io.walras.solver;

/** The progress of a solve. The three errors are relative, and fall towards 0. */
public record Iteration(int number, double primalResidual, double dualResidual, double gap) {}
