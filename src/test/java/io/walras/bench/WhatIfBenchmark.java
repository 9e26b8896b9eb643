package io.walras.bench;

import io.walras.engine.Example;
import io.walras.runs.Run;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.ui.run.Reader;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Moves a slider on the grain example, and times each move in Chromium until the true equilibrium is drawn. It also
 * gives the processor time of the solver's child, which a busy machine distorts less.
 *
 * <pre>mvn test -Dquick -Dtest=WhatIfBenchmark</pre>
 */
class WhatIfBenchmark {
    private static final int ROUNDS = 4;
    private static final int MOVES = 10;

    private static final String MOVE = """
            async ([stop, before]) => {
              const start = performance.now();
              const track = document.querySelector('.w-slider > input');
              track.value = stop;
              track.dispatchEvent(new Event('input', { bubbles: true }));
              const standing = () => document.querySelector('.w-standing').textContent;
              while (standing() === before || !standing().startsWith('Equilibrium')) {
                await new Promise(requestAnimationFrame);
              }
              await new Promise(requestAnimationFrame);
              return Math.round(performance.now() - start);
            }""";

    @Test
    void theGrainExample() {
        Person person = Person.create("Cy");
        Example grain = Example.all().stream()
                .filter(one -> one.name().equals("ethiopia-grain"))
                .findFirst()
                .orElseThrow();
        Run run = Reader.run(person, List.of(grain.scenario()));
        try (Tab tab = Tab.signedIn(person).open("/runs/" + run.id() + "?tab=what_if&vary=roads.cost")) {
            new Reader(tab).map();
            System.out.println("first move, with the child's start: " + move(tab, 51) + " ms");
            for (int round = 0; round < ROUNDS; round++) {
                Duration before = childTime();
                int first = 52 + round * MOVES;
                int[] millis = IntStream.range(first, first + MOVES)
                        .map(stop -> move(tab, stop))
                        .sorted()
                        .toArray();
                System.out.printf(
                        "moves %d to %d: median %d ms, worst %d ms; the child's processor time %d ms a move%n",
                        round * MOVES + 1,
                        (round + 1) * MOVES,
                        millis[MOVES / 2],
                        millis[MOVES - 1],
                        childTime().minus(before).toMillis() / MOVES);
            }
        }
    }

    private static int move(Tab tab, int stop) {
        return ((Number) tab.page()
                        .evaluate(
                                MOVE,
                                List.of(stop, tab.page().locator(".w-standing").textContent())))
                .intValue();
    }

    private static Duration childTime() {
        return ProcessHandle.current()
                .children()
                .map(ProcessHandle::info)
                .filter(child -> child.commandLine().orElse("").contains("SolverMain"))
                .map(child -> child.totalCpuDuration().orElseThrow())
                .reduce(Duration.ZERO, Duration::plus);
    }
}
