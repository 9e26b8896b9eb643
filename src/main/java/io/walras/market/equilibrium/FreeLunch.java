package io.walras.market.equilibrium;

import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Looks for activities that together give back all that they use, and more of something. */
public final class FreeLunch {
    private FreeLunch() {}

    /**
     * The activities of such a mix; none if there is none. One that uses nothing takes no part.
     *
     * @param amounts what each activity makes of each good, or if negative uses
     */
    public static int[] find(double[][] amounts) {
        Program.Builder program = new Program.Builder();
        int goods = amounts[0].length;
        double[] units = new double[goods];
        for (int good = 0; good < goods; good++) {
            program.row(0, Double.POSITIVE_INFINITY, Program.NO_STAGE, 1);
            for (double[] activity : amounts) {
                units[good] = Math.max(units[good], Math.abs(activity[good]));
            }
        }
        for (double[] activity : amounts) {
            double[] shares = IntStream.range(0, goods)
                    .mapToDouble(good -> activity[good] == 0 ? 0 : activity[good] / units[good])
                    .toArray();
            int level = program.variable(
                    0,
                    DoubleStream.of(shares).anyMatch(share -> share < 0) ? 1 : 0,
                    -DoubleStream.of(shares).sum(),
                    Program.NO_STAGE,
                    1);
            IntStream.range(0, goods).forEach(good -> program.coefficient(good, level, shares[good]));
        }
        Solution most = Solver.quiet().solve(program.build());
        return most.status() == Status.SOLVED && most.objective() < -Breach.TOLERANCE
                ? IntStream.range(0, amounts.length)
                        .filter(activity -> most.value(activity) > Breach.TOLERANCE)
                        .toArray()
                : new int[0];
    }
}
