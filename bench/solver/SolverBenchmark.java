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
 * Prints a table of Walras and its peers, one process at a time. Walras is timed from the start of its command to the
 * exit, and a peer while it solves, without reading. Started by the script {@code run}, which explains the arguments.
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
    private final int patience = Integer.parseInt(System.getenv("PATIENCE"));
    private final List<String> peers = words(System.getenv("PEERS"));

    /** A command's word FILE stands for the program. Its time limit starts when it says that it has read that. */
    private static final Map<String, String> COMMANDS = Map.of(
            "Clarabel", "conda/bin/python peer.py clarabel FILE",
            "HiGHS", "conda/bin/python peer.py highs FILE",
            "Ipopt",
                    "./ipopt FILE mehrotra_algorithm yes mumps_pivot_order 0 min_refinement_steps 0"
                            + " mumps_permuting_scaling 0 mumps_scaling 0",
            "Clp", "stdbuf -oL clp FILE -crossover off -barrier",
            "ojAlgo", "java -Dshut.up.ojAlgo=true -cp ojalgo.jar OjAlgoPeer.java FILE");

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

        double megabytes() {
            return number("kilobytes") / 1024;
        }

        boolean solved() {
            return text("status").equals("solved");
        }
    }

    private SolverBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var benchmark = new SolverBenchmark(Path.of(arguments[0]));
        if (!benchmark.peers.equals(List.of("none")) && !COMMANDS.keySet().containsAll(benchmark.peers)) {
            System.err.println("PEERS must be none, or some of " + COMMANDS.keySet() + " with blanks between them.");
            System.exit(2);
        }
        System.out.println("| case | command, s | solve_seconds | peak MB | peer | its s | its MB"
                + " | ÷ command | ÷ solve_seconds | objective |");
        System.out.println("|---".repeat(10) + "|");
        for (int k = 1; k < arguments.length; k++) {
            benchmark.compare(arguments[k]);
        }
    }

    private void compare(String scenario) throws IOException, InterruptedException {
        List<Outcome> runs = new ArrayList<>();
        while (runs.size() < RUNS_OF_WALRAS) {
            runs.add(solve(scenario));
        }
        runs.sort(Comparator.comparingDouble(run -> run.number("wall")));
        Outcome ours = runs.get(RUNS_OF_WALRAS / 2);
        String start = format(
                "| %s | %.2f | %.2f | %.0f |", name(scenario), ours.number("wall"), ours.seconds(), ours.megabytes());
        if (peers.contains("none")) {
            System.out.println(start + " |".repeat(6));
            return;
        }
        String file = folder.resolve("program.mps").toAbsolutePath().toString();
        solve(scenario, "--qps", file);
        for (String peer : peers) {
            List<String> command = words(COMMANDS.get(peer));
            command.set(command.indexOf("FILE"), file);
            System.out.println(start + " " + peer + " | " + describe(measure(command, folder, patience), ours, file));
        }
    }

    private static String name(String scenario) {
        return scenario.replaceAll("/scenario\\b", "").replaceAll("[^+]*/(?=[^+/])", "");
    }

    private Outcome solve(String scenario, String... options) throws IOException, InterruptedException {
        Path results = folder.resolve("results");
        List<String> command = with(with(with(walras, "solve"), scenario.split("\\+", -1)), options);
        Outcome outcome =
                measure(with(command, "--out", results.toString(), "--tables", "summary,prices"), Path.of("."), 0);
        if (!outcome.text("exit").equals("0")) {
            throw new IOException("Walras failed on " + scenario + ": see " + folder.resolve("errors.txt"));
        }
        readMeasures(Files.readString(results.resolve("summary.csv")), outcome.measures());
        return outcome;
    }

    private String describe(Outcome peer, Outcome ours, String file) throws IOException, InterruptedException {
        boolean stopped = peer.text("stopped").equals("solving");
        if (!stopped && !peer.solved()) {
            String end = peer.text("stopped").isEmpty() ? "failed" : "still reading";
            return format(" | %.0f | | | %s after %s s |", peer.megabytes(), end, peer.text("wall"));
        }
        double seconds = stopped ? patience : peer.seconds();
        return format(
                "%1$s%2$.1f | %3$.0f | %1$s%4$.1f | %1$s%5$.1f | %6$s |",
                stopped ? "over " : "",
                seconds,
                peer.megabytes(),
                seconds / ours.number("wall"),
                seconds / ours.seconds(),
                stopped ? "stopped" : agreement(peer, file));
    }

    private String agreement(Outcome peer, String file) throws IOException, InterruptedException {
        double ours = measure(with(walras, "qp", file), Path.of("."), 0).number("objective");
        double difference = Math.abs(peer.number("objective") - ours) / Math.max(1, Math.abs(ours));
        return difference <= AGREEMENT ? "agrees" : format("differs by %.0e", difference);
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
