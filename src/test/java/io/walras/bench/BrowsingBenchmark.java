package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.runs.Analyst;
import io.walras.runs.RunStatus;
import io.walras.runs.Sweep;
import io.walras.testing.Person;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fifty members of one team each open a page every two to four seconds, while the web process's own worker solves
 * their sweeps without a break: {@code mvn test -Dtest=BrowsingBenchmark}.
 */
class BrowsingBenchmark {
    private static final int USERS = 50;
    private static final Duration SPELL = Duration.ofSeconds(40);

    /** The text shows that the page came, and not an error in its place. */
    private record Stop(String name, String path, String text) {}

    private record Visit(Stop stop, double millis, boolean good) {}

    @Test
    void browseDuringASweep() throws Exception {
        try (Workload load = new Workload()) {
            Analyst ada = load.ada;
            String origin = load.cluster
                    .start("serve", Map.of("WALRAS_WORKERS", "1", "WALRAS_SOLVE_THREADS", "1"))
                    .origin();
            UUID run = ada.awaitEnd(load.run(load.small)).id();
            Teams teams = ada.app().getBean(Teams.class);
            List<FlowSession> users = new ArrayList<>();
            for (int i = 0; i < USERS; i++) {
                load.cluster.analyst("user" + i);
                teams.add(ada.caller(), teams.own(ada.caller()), "user" + i, TeamRole.EDITOR);
                users.add(new FlowSession(origin, "user" + i, Person.PASSWORD));
            }
            for (String spell : List.of("first spell", "second spell", "third spell")) {
                UUID watched = load.sweep(load.small, 200);
                List<UUID> sweeps = new ArrayList<>(List.of(watched));
                Stream.generate(() -> load.sweep(load.small, 1000)).limit(2).forEach(sweeps::add);
                List<Visit> visits = browse(users, stops(load.small, run, watched));
                List<Sweep> after = sweeps.stream()
                        .map(id -> ada.sweeps().get(ada.caller(), id))
                        .toList();
                sweeps.forEach(id -> ada.sweeps().cancel(ada.caller(), id));
                System.out.printf(
                        "%n%s, with %d runs solved meanwhile and %d still waiting%n",
                        spell,
                        after.stream()
                                .mapToInt(sweep -> sweep.count(RunStatus.SOLVED))
                                .sum(),
                        after.stream().mapToInt(Sweep::unfinished).sum());
                assertThat(visits).filteredOn(visit -> !visit.good()).isEmpty();
                visits.stream()
                        .collect(Collectors.groupingBy(visit -> visit.stop().name(), TreeMap::new, Collectors.toList()))
                        .forEach(BrowsingBenchmark::report);
                report("all", visits);
            }
        }
    }

    private static List<Stop> stops(UUID scenario, UUID run, UUID sweep) {
        return List.of(
                new Stop("scenarios", "", "Western US"),
                new Stop("a scenario", "scenarios/" + scenario, "plants"),
                new Stop("runs", "runs", "Sweep of CarbonPrice"),
                new Stop("queue", "queue", "waiting"),
                new Stop("the sweep", "sweeps/" + sweep, "Download CSV"),
                new Stop("a run", "runs/" + run, "Consumers"),
                new Stop("a run's prices", "runs/" + run + "?tab=prices", "USD/MWh"),
                new Stop("a run's map", "runs/" + run + "?tab=map", "painting"));
    }

    private static List<Visit> browse(List<FlowSession> users, List<Stop> stops)
            throws InterruptedException, ExecutionException {
        Queue<Visit> visits = new ConcurrentLinkedQueue<>();
        Instant end = Instant.now().plus(SPELL);
        List<Callable<Void>> people = new ArrayList<>();
        for (FlowSession user : users) {
            Random random = new Random(people.size() * 7919L);
            people.add(() -> {
                Thread.sleep(random.nextInt(3000));
                int at = 0;
                while (Instant.now().isBefore(end)) {
                    // Never the page that is open, for which the server would send nothing.
                    at = (at + random.nextInt(1, stops.size())) % stops.size();
                    Stop stop = stops.get(at);
                    long start = System.nanoTime();
                    boolean good = user.navigate(stop.path()).contains(stop.text());
                    visits.add(new Visit(stop, (System.nanoTime() - start) / 1e6, good));
                    Thread.sleep(random.nextInt(2000, 4000));
                }
                user.navigate(stops.get(0).path());
                return null;
            });
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Future<Void> person : threads.invokeAll(people)) {
            person.get();
        }
        threads.shutdown();
        return List.copyOf(visits);
    }

    private static void report(String name, List<Visit> visits) {
        double[] millis = visits.stream().mapToDouble(Visit::millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-16s %4d requests, %d failed; median %4.0f ms, 95%% under %4.0f ms, slowest %4.0f ms%n",
                name,
                millis.length,
                visits.stream().filter(visit -> !visit.good()).count(),
                millis[millis.length / 2],
                millis[(int) Math.ceil(0.95 * millis.length) - 1],
                millis[millis.length - 1]);
    }
}
