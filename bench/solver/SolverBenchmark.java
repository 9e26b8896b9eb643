import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints a table of Walras and its peers, one process at a time. Each reports its own time to solve, without reading.
 * Started by the script {@code run}, which explains the arguments.
 */
final class SolverBenchmark {
    private static final int RUNS_OF_WALRAS = 3;
    private static final double AGREEMENT = 1e-6;
    private static final Pattern CLP_SUMMARY =
            Pattern.compile("Optimal objective (\\S+) - (\\d+) iterations time ([\\d.]+)");

    private final List<String> walras = words(System.getenv("WALRAS"));
    private final Path folder;
    private final int limit;

    /** The command's word FILE stands for the program. The limit starts when it has had time to read that. */
    private record Peer(String name, String command, double secondsToReadAMegabyte) {}

    private static final List<Peer> PEERS = List.of(
            new Peer("Ipopt", "./ipopt FILE mehrotra_algorithm yes mumps_pivot_order 6 min_refinement_steps 0", 0.05),
            new Peer("Clp barrier", "clp FILE -crossover off -barrier", 0.05),
            new Peer("HiGHS", "node highs.mjs FILE", 0.1),
            new Peer("ojAlgo", "java -Dshut.up.ojAlgo=true -cp ojalgo.jar OjAlgoPeer.java FILE", 0.2));

    private record Outcome(Map<String, String> measures) {
        String text(String measure) {
            return measures.getOrDefault(measure, "");
        }

        double number(String measure) {
            return Double.parseDouble(measures.getOrDefault(measure, "NaN"));
        }

        double seconds() {
            return number("solve_seconds");
        }
    }

    private SolverBenchmark(Path folder, int limit) {
        this.folder = folder;
        this.limit = limit;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 3 || !arguments[1].matches("\\d+")) {
            System.err.println("Usage: bench/solver/run SECONDS SCENARIO[+VARIANT]...");
            System.exit(2);
        }
        var benchmark = new SolverBenchmark(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        for (int k = 2; k < arguments.length; k++) {
            benchmark.compare(arguments[k]);
        }
    }

    private void compare(String scenario) throws IOException, InterruptedException {
        System.out.printf("%n%s%n%n", scenario);
        System.out.println("| solver | seconds | × Walras | iterations | peak MB | objective |");
        System.out.println("|---|---|---|---|---|---|");
        String file = folder.resolve("program.qps").toAbsolutePath().toString();
        solve(scenario, "--qps", file);
        List<Outcome> runs = new ArrayList<>();
        for (int run = 0; run < RUNS_OF_WALRAS; run++) {
            runs.add(solve(scenario));
        }
        runs.sort(Comparator.comparingDouble(Outcome::seconds));
        Outcome median = runs.get(RUNS_OF_WALRAS / 2);
        Outcome bare = measure(with(walras, "qp", file), Path.of("."), 0);
        print(
                "Walras",
                median,
                median,
                "residual " + median.text("residual") + "; " + median.text("wall") + " s in all");
        print("Walras, from the QPS file", bare, median, bare.text("objective"));
        for (Peer peer : PEERS) {
            double reading = 1 + peer.secondsToReadAMegabyte() * Files.size(Path.of(file)) / 1e6;
            List<String> command = words(peer.command());
            command.set(command.indexOf("FILE"), file);
            Outcome outcome = measure(command, folder, limit + reading);
            double difference = Math.abs(outcome.number("objective") - bare.number("objective"))
                    / Math.max(1, Math.abs(bare.number("objective")));
            String verdict = difference <= AGREEMENT ? "agrees" : format("differs by %.0e", difference);
            print(peer.name(), outcome, median, verdict);
        }
    }

    private Outcome solve(String scenario, String... options) throws IOException, InterruptedException {
        Path results = folder.resolve("results");
        List<String> command = with(with(with(walras, "solve"), scenario.split("\\+", -1)), options);
        Outcome outcome = measure(with(command, "--out", results.toString()), Path.of("."), 0);
        if (!outcome.text("exit").equals("0")) {
            throw new IOException("Walras failed on " + scenario + ": see " + folder.resolve("errors.txt"));
        }
        readMeasures(Files.readString(results.resolve("summary.csv")), outcome.measures());
        return outcome;
    }

    private void print(String solver, Outcome outcome, Outcome ours, String verdict) {
        String time = format("%.2f | %.1f", outcome.seconds(), outcome.seconds() / ours.seconds());
        String note = verdict;
        if (outcome.text("exit").equals("124")) {
            time = format("over %d | over %.0f", limit, Math.floor(limit / ours.seconds()));
            note = "stopped";
        } else if (!outcome.text("status").equals("solved")) {
            time = " | ";
            note = "failed after " + outcome.text("wall") + " s";
        }
        System.out.println(format(
                "| %s | %s | %s | %.0f | %s |",
                solver, time, outcome.text("iterations"), outcome.number("kilobytes") / 1024, note));
    }

    /** Runs a command to its end, or for the given seconds if they are not 0. */
    private Outcome measure(List<String> command, Path directory, double seconds)
            throws IOException, InterruptedException {
        Path usage = folder.resolve("usage.txt").toAbsolutePath();
        List<String> timed = with(
                List.of("time", "-o", usage.toString(), "-f", "kilobytes,%M\nwall,%e"),
                "timeout",
                Double.toString(seconds));
        timed.addAll(command);
        Process process = new ProcessBuilder(timed)
                .directory(directory.toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes());
        Map<String, String> measures = new HashMap<>(Map.of("exit", Integer.toString(process.waitFor())));
        readMeasures(output + "\n" + Files.readString(usage), measures);
        Matcher clp = CLP_SUMMARY.matcher(output);
        if (clp.find()) {
            measures.putAll(Map.of(
                    "status",
                    "solved",
                    "objective",
                    clp.group(1),
                    "iterations",
                    clp.group(2),
                    "solve_seconds",
                    clp.group(3)));
        }
        return new Outcome(measures);
    }

    private static void readMeasures(String csv, Map<String, String> measures) {
        csv.lines()
                .map(line -> line.split(",", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> measures.put(pair[0], pair[1]));
    }

    private static List<String> words(String command) {
        return new ArrayList<>(List.of(command.split(" ", -1)));
    }

    private static List<String> with(List<String> command, String... more) {
        List<String> longer = new ArrayList<>(command);
        longer.addAll(List.of(more));
        return longer;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
