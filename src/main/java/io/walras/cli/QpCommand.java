package io.walras.cli;

import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.solver.qps.Qps;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves a bare program from a QPS file, and prints the outcome as CSV. */
@Command(name = "qp", description = "Solves a convex quadratic or linear program in QPS or MPS format.")
final class QpCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The program, in fixed or free format.")
    private Path file;

    @Mixin
    private SolverArguments arguments;

    @Override
    public Integer call() {
        Solver solver = arguments.options().solver();
        PrintWriter err = spec.commandLine().getErr();
        Qps.Contents contents;
        try {
            contents = Qps.open(file);
        } catch (IOException e) {
            err.println(file + ": " + (Files.isRegularFile(file) ? e.getMessage() : "There is no such file."));
            return ExitStatus.BAD_INPUT;
        }
        contents.warnings().forEach(warning -> err.println("warning: " + warning));
        long start = System.nanoTime();
        Solution solution = solver.solve(contents.program());
        print(solution, contents.maximises(), (System.nanoTime() - start) / 1e9);
        if (solution.status() != Status.SOLVED) {
            err.println(solution.message());
        }
        return switch (solution.status()) {
            case SOLVED -> ExitStatus.OK;
            case INFEASIBLE, UNBOUNDED -> ExitStatus.NO_EQUILIBRIUM;
            case GAVE_UP -> ExitStatus.GAVE_UP;
        };
    }

    private void print(Solution solution, boolean maximises, double seconds) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("status," + solution.status().name().toLowerCase(Locale.ROOT));
        if (solution.status() == Status.SOLVED) {
            out.println("objective," + (maximises ? 0 - solution.objective() : solution.objective()));
        }
        out.println("iterations," + solution.iterations());
        out.printf(Locale.ROOT, "solve_seconds,%.3f%n", seconds);
        out.flush();
    }
}
