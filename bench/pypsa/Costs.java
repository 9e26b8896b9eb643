import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.formats.ScenarioReader;
import io.walras.tables.BadInputException;
import java.nio.file.Path;
import java.util.List;

/** Solves many scenarios in one JVM, and prints a line for each: its cost, or else why it has none. */
public final class Costs {
    private Costs() {}

    public static void main(String[] paths) {
        System.setProperty("shut.up.ojAlgo", "true");
        ScenarioReader reader = new ScenarioReader(Engine.catalog());
        for (String path : paths) {
            System.out.println(cost(reader, Path.of(path)).replace('\n', ' '));
        }
    }

    private static String cost(ScenarioReader reader, Path path) {
        try {
            Outcome outcome = Engine.solve(List.of(reader.read(path).layer()), SolveOptions.defaults());
            return outcome.tables().stream()
                    .filter(table -> outcome.verdict() == Outcome.Verdict.SOLVED
                            && table.name().equals("summary"))
                    .map(summary ->
                            summary.where("measure", "cost").labels("value").text(0))
                    .findFirst()
                    .orElse(outcome.verdict() + " " + outcome.message());
        } catch (BadInputException refusal) {
            return "REFUSED " + refusal.getMessage();
        }
    }
}
