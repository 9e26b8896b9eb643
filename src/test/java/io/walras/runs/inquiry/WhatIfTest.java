package io.walras.runs.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.walras.access.RefusedException;
import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.analysis.SolvedRun;
import io.walras.engine.Engine;
import io.walras.engine.Example;
import io.walras.engine.Outcome;
import io.walras.engine.SolveOptions;
import io.walras.runs.Markets;
import io.walras.runs.inquiry.WhatIf.Standing;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In the town the price is coal's cost of 10 plus the carbon price, until gas takes over at a carbon price of 33. */
class WhatIfTest {
    private static final String COAL = "plants.cost[plant=Old]";

    private record Asked(List<Layer> layers, boolean warm, CompletableFuture<Outcome> reply) {}

    private final Deque<Asked> asked = new ArrayDeque<>();
    private long now;
    private final WhatIf whatIf = new WhatIf(
            new AddressBook(Engine.catalog(), List.of(Markets.town())),
            (layers, warm) -> {
                asked.add(new Asked(layers, warm, new CompletableFuture<>()));
                return asked.getLast().reply();
            },
            () -> now,
            () -> {});

    private void answerAfter(Duration time) {
        assertThat(asked).hasSize(1);
        Asked first = asked.remove();
        now += time.toNanos();
        first.reply().complete(Engine.solve(first.layers(), SolveOptions.defaults()));
    }

    private SolvedRun shown() {
        Extrapolation results = whatIf.view().results().orElseThrow();
        return new SolvedRun(Engine.resultCatalog(), results::size, results::column);
    }

    private void assertShows(Standing standing, double price) {
        assertThat(whatIf.view().standing()).isEqualTo(standing);
        assertThat(shown().rows("prices").sum("price")).isCloseTo(price, within(1e-3));
    }

    @Test
    void onlyTheNewestPositionIsSolvedAndWarm() {
        Slider coal = whatIf.add(COAL);
        answerAfter(Duration.ZERO);

        DoubleStream.of(11, 12, 13, 14).forEach(cost -> whatIf.move(coal, cost));
        assertShows(Standing.BEHIND, 10);
        answerAfter(Duration.ZERO);
        assertShows(Standing.BEHIND, 11);
        assertThat(asked.element().warm()).isTrue();
        answerAfter(Duration.ZERO);
        assertShows(Standing.SOLVED, 14);

        whatIf.move(coal, 10);
        assertShows(Standing.SOLVED, 10);
        assertThat(asked).isEmpty();
    }

    @Test
    void aSlowModelIsEstimatedUntilItsSolveArrives() {
        Duration slow = WhatIf.QUICK.multipliedBy(2);
        Slider coal = whatIf.add(COAL);
        Slider carbon = whatIf.add("CarbonPrice");
        IntStream.range(0, 3).forEach(baseAndTwoSteps -> answerAfter(slow));
        assertThat(asked).isEmpty();

        whatIf.move(carbon, 50);
        assertShows(Standing.ESTIMATE, 60);
        assertThat(shown().measure("emissions")).isCloseTo(40, within(1e-3));
        answerAfter(slow);
        assertShows(Standing.SOLVED, 50);

        whatIf.move(coal, 12);
        assertShows(Standing.ESTIMATE, 52);
    }

    @Test
    void aRefusalIsShownAndTheNextMoveIsTriedAfresh() {
        Slider coal = whatIf.add(COAL);
        answerAfter(Duration.ZERO);

        whatIf.move(coal, 11);
        asked.remove().reply().completeExceptionally(new RefusedException("No longer yours."));
        assertThat(whatIf.view().standing()).isEqualTo(Standing.UNSOLVED);
        assertThat(whatIf.view().message()).isEqualTo("No longer yours.");

        whatIf.move(coal, 12);
        answerAfter(Duration.ZERO);
        assertShows(Standing.SOLVED, 12);
    }

    @Test
    void closingEndsTheSolveInHandAndStartsNoOther() {
        whatIf.move(whatIf.add(COAL), 11);

        whatIf.close();

        assertThat(asked).singleElement().matches(one -> one.reply().isCancelled());
    }

    @Test
    void aChangeToASurpriseIsKeptAsOneVariantWithTheNews() {
        Example grain = Example.all().stream()
                .filter(one -> one.name().equals("ethiopia-grain"))
                .findFirst()
                .orElseThrow();
        Layer surprise = grain.variants().stream()
                .filter(one -> new AddressBook(Engine.catalog(), List.of(grain.scenario(), one)).hasNews())
                .findFirst()
                .orElseThrow();
        AddressBook book = new AddressBook(Engine.catalog(), List.of(grain.scenario(), surprise));
        List<Layer> dragged = book.with(book.variant(
                "",
                List.of(
                        book.find("crops.yield").times(0.9),
                        book.find("DiscountRate").setTo(0.1))));

        Layer kept = book.joined("Kept", dragged.subList(book.untouched(), dragged.size()));

        assertThat(book.untouched()).isEqualTo(1);
        assertThat(Overlay.flatten(Engine.catalog(), List.of(grain.scenario(), kept))
                        .sheets())
                .isEqualTo(Overlay.flatten(Engine.catalog(), dragged).sheets());
    }

    @Test
    void badInputIsNamed() {
        Slider capacity = whatIf.add("plants.capacity");

        assertThatThrownBy(() -> whatIf.add("plants.cost[plant=Olde]")).hasMessageContaining("Did you mean");
        assertThatThrownBy(() -> whatIf.add("plants.capacity[plant=Old]"))
                .hasMessageContaining("has some of these cells");
        assertThatThrownBy(() -> whatIf.move(capacity, -1)).hasMessageContaining("out of range");
        assertThat(whatIf.adjustments()).isEmpty();
    }

    @Test
    void aSliderRunsFromZeroToTwiceItsStartWithinTheCellsRange() {
        Slider costs = whatIf.add("plants.cost");
        Slider slope = whatIf.add("demand.slope");
        Slider carbon = whatIf.add("CarbonPrice");

        assertThat(costs.how()).isEqualTo(Adjustment.How.FACTOR);
        assertThat(costs.stops(1))
                .hasSize(101)
                .startsWith(0.0, 0.02)
                .contains(1.0)
                .endsWith(2.0);
        assertThat(slope.stops(7.77))
                .contains(1.0, 7.77)
                .endsWith(15.54)
                .allMatch(slope.cells().range()::allows);
        assertThat(carbon.stops(0)).startsWith(0.0, 1.0).endsWith(100.0);
    }
}
