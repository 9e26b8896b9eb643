import java.io.File;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** Solves a QPS file with ojAlgo alone, by the method that scales best, and prints the outcome as `walras qp` does. */
final class OjAlgoPeer {
    public static void main(String[] arguments) {
        ExpressionsBasedModel model = ExpressionsBasedModel.parse(new File(arguments[0]));
        model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
        System.out.println("status,read");
        long start = System.nanoTime();
        Optimisation.Result result = model.minimise();
        System.out.println("solve_seconds," + (System.nanoTime() - start) / 1e9);
        System.out.println("status," + (result.getState().isOptimal() ? "solved" : "gave_up"));
        System.out.println("objective," + result.getValue());
    }
}
