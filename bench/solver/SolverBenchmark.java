import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Prints a table of Walras and its peers, one process at a time. Each reports its own time to solve, without reading.
 * Started by the script {@code run}, which explains the arguments.
 */
final class SolverBenchmark {
    private static final int RUNS_OF_WALRAS = 3;
    private static final double AGREEMENT = 1e-6;
    private static final int SECONDS_TO_READ = 120;
    private static final Pattern HAS_READ = Pattern.compile("status,read|Model was imported.*");
    private static final Pattern CLP_SUMMARY =
            Pattern.compile("Optimal objective (\\S+) - (\\d+) iterations time ([\\d.]+).*");
    private static final String CLP_MEASURES = "status,solved\nobjective,$1\niterations,$2\nsolve_seconds,$3";

    private final List<String> walras = words(System.getenv("WALRAS"));
    private final Path folder;
    private final int patience;

    /** The command's word FILE stands for the program. Its time limit starts when it says that it has read that. */
    private record Peer(String name, String command) {}

    private static final List<Peer> PEERS = List.of(
            new Peer(
                    "Ipopt",
                    "./ipopt FILE mehrotra_algorithm yes mumps_pivot_order 0 min_refinement_steps 0"
                            + " mumps_permuting_scaling 0 mumps_scaling 0"),
            new Peer("Clp barrier", "stdbuf -oL clp FILE -crossover off -barrier"),
            new Peer("HiGHS", "conda/bin/python peer.py highs FILE"),
            new Peer("Clarabel", "conda/bin/python peer.py clarabel FILE"),
            new Peer("ojAlgo", "java -Dshut.up.ojAlgo=true -cp ojalgo.jar OjAlgoPeer.java FILE"));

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

        boolean solved() {
            return text("status").equals("solved");
        }
    }

    private SolverBenchmark(Path folder, int patience) {
        this.folder = folder;
        this.patience = patience;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 3 || !arguments[1].matches("\\d+")) {
            System.err.println("Usage: bench/solver/run TIMES SCENARIO[+VARIANT]...");
            System.exit(2);
        }
        var benchmark = new SolverBenchmark(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        for (int k = 2; k < arguments.length; k++) {
            benchmark.compare(arguments[k]);
        }
    }

    private void compare(String scenario) throws IOException, InterruptedException {
        String file = folder.resolve("program.mps").toAbsolutePath().toString();
        solve(scenario, "--qps", file);
        Outcome bare = measure(with(walras, "qp", file), Path.of("."), 0);
        List<Outcome> runs = new ArrayList<>();
        while (runs.size() < RUNS_OF_WALRAS) {
            runs.add(solve(scenario));
        }
        runs.sort(Comparator.comparingDouble(Outcome::seconds));
        Outcome ours = runs.get(RUNS_OF_WALRAS / 2);

        System.out.printf("%n%s%n%n", scenario);
        System.out.println("| solver | seconds | × Walras | iterations | peak MB | objective |");
        System.out.println("|---|---|---|---|---|---|");
        print("Walras", ours, ours, format("residual %.0e", ours.number("residual")));
        print("Walras, from the QPS file", bare, ours, bare.text("objective"));
        for (Peer peer : patience == 0 ? List.<Peer>of() : PEERS) {
            List<String> command = words(peer.command());
            command.set(command.indexOf("FILE"), file);
            Outcome outcome = measure(command, folder, patience * ours.seconds());
            double difference = Math.abs(outcome.number("objective") - bare.number("objective"))
                    / Math.max(1, Math.abs(bare.number("objective")));
            String verdict = difference <= AGREEMENT ? "agrees" : format("differs by %.0e", difference);
            print(peer.name(), outcome, ours, verdict);
        }
        System.out.println(format(
                "%nStarting, reading, building, reporting and writing took Walras %.1f s more, of which build_seconds %.1f.",
                ours.number("wall") - ours.seconds(), ours.number("build_seconds")));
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
        if (outcome.text("stopped").equals("solving")) {
            time = format("over %.0f | over %d", Math.floor(patience * ours.seconds()), patience);
            note = "stopped";
        } else if (!outcome.solved()) {
            time = " | ";
            note = (outcome.text("stopped").isEmpty() ? "failed" : "still reading") + " after " + outcome.text("wall")
                    + " s";
        }
        System.out.println(format(
                "| %s | %s | %s | %.0f | %s |",
                solver, time, outcome.text("iterations"), outcome.number("kilobytes") / 1024, note));
    }

    /** Runs a command to its end; or, if the seconds are not 0, for that long after it has read the program. */
    private Outcome measure(List<String> command, Path directory, double seconds)
            throws IOException, InterruptedException {
        Path usage = folder.resolve("usage.txt").toAbsolutePath();
        List<String> timed = with(List.of("time", "-o", usage.toString(), "-f", "kilobytes,%M\nwall,%e"));
        timed.addAll(command);
        Process process = new ProcessBuilder(timed)
                .directory(directory.toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        Map<String, String> measures = new ConcurrentHashMap<>();
        Future<?> alarm = stopLater(process, seconds == 0 ? Integer.MAX_VALUE : SECONDS_TO_READ, "reading", measures);
        BufferedReader output = process.inputReader();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (HAS_READ.matcher(line).matches()) {
                alarm.cancel(false);
                alarm = stopLater(process, seconds, "solving", measures);
            }
            readMeasures(CLP_SUMMARY.matcher(line).replaceFirst(CLP_MEASURES), measures);
        }
        alarm.cancel(false);
        measures.put("exit", Integer.toString(process.waitFor()));
        readMeasures(Files.readString(usage), measures);
        return new Outcome(measures);
    }

    /** Stops what GNU time runs, so that it still reports the memory. */
    private static Future<?> stopLater(Process timer, double seconds, String doing, Map<String, String> measures) {
        return CompletableFuture.runAsync(
                () -> {
                    measures.put("stopped", doing);
                    timer.descendants().forEach(ProcessHandle::destroyForcibly);
                },
                CompletableFuture.delayedExecutor((long) (1000 * seconds), TimeUnit.MILLISECONDS));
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
