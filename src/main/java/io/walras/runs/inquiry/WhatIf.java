package io.walras.runs.inquiry;

import io.walras.access.RefusedException;
import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.engine.Outcome;
import io.walras.tables.Layer;
import io.walras.tables.formula.FormulaException;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One person's sliders on one run, and the results that follow them. It has at most one solve in hand, and the next is
 * of wherever the sliders stand by then. Where solves are slow, it spends its idle time on a small step of each slider,
 * and estimates from those until the solve arrives.
 */
public final class WhatIf implements AutoCloseable {
    public static final int MOST_SLIDERS = 6;

    /** What is solved within this time needs no estimate. */
    static final Duration QUICK = Duration.ofMillis(300);

    private static final Logger LOG = LoggerFactory.getLogger(WhatIf.class);

    /** Solves elsewhere. */
    interface Solving {
        CompletableFuture<Outcome> solve(List<Layer> layers, boolean warm);
    }

    /** What the results in a view are. */
    public enum Standing {
        /** The equilibrium where the sliders stand. */
        SOLVED,
        /** The equilibrium where they stood a moment ago, or none yet. */
        BEHIND,
        /** A first-order estimate of where they stand. */
        ESTIMATE,
        /** None, as there is no equilibrium where they stand or the solve failed. */
        UNSOLVED
    }

    /**
     * What there is to show at one moment.
     *
     * @param message why there are no results
     * @param base those with no slider moved, from the same engine
     */
    public record View(
            Standing standing, String message, Optional<Extrapolation> results, Optional<Extrapolation> base) {}

    /** A position holds only the sliders that have moved. */
    private record Point(Map<Slider, Double> position, Outcome outcome) {
        boolean isSolved() {
            return outcome.verdict() == Outcome.Verdict.SOLVED;
        }

        Extrapolation results(List<Extrapolation.Shift> shifts) {
            return new Extrapolation(outcome.tables(), shifts);
        }
    }

    private final AddressBook book;
    private final Solving solving;
    private final LongSupplier nanoTime;
    private final Runnable listener;
    private final List<Slider> sliders = new ArrayList<>();
    private final Map<Slider, Double> wanted = new HashMap<>();
    /** The results of a large model are large, so these are let go when memory is short. */
    private final Map<Slider, SoftReference<Point>> steps = new HashMap<>();

    private @Nullable Point base;
    private @Nullable Point latest;
    private @Nullable Future<?> inHand;
    private boolean slow;
    private boolean closed;

    /** @param listener told, on any thread, when a solve has changed the {@link #view} */
    WhatIf(AddressBook book, Solving solving, LongSupplier nanoTime, Runnable listener) {
        this.book = book;
        this.solving = solving;
        this.nanoTime = nanoTime;
        this.listener = listener;
    }

    /**
     * Makes a slider of some cells.
     *
     * @throws RefusedException if the address matches no cell, or there are sliders enough
     */
    public synchronized Slider add(String address) {
        if (sliders.size() == MOST_SLIDERS) {
            throw new RefusedException("There is room for " + MOST_SLIDERS + " sliders. Remove one first.");
        }
        Slider slider;
        try {
            slider = Slider.of(book.find(address));
        } catch (FormulaException fault) {
            throw new RefusedException(String.valueOf(fault.getMessage()));
        }
        for (Slider other : sliders) {
            if (other.cells().overlaps(slider.cells())) {
                throw new RefusedException("The slider for " + other.cells().address()
                        + " has some of these cells already. Remove it, or choose others.");
            }
        }
        sliders.add(slider);
        proceed();
        return slider;
    }

    public synchronized void remove(Slider slider) {
        sliders.remove(slider);
        wanted.remove(slider);
        steps.remove(slider);
        proceed();
    }

    /**
     * Puts a slider at an amount, or for NaN back at its start.
     *
     * @throws RefusedException if its cells cannot take that amount
     */
    public synchronized void move(Slider slider, double amount) {
        if (Double.isNaN(amount) || amount == slider.start()) {
            wanted.remove(slider);
        } else {
            slider.at(amount).fault().ifPresent(fault -> {
                throw new RefusedException(fault);
            });
            wanted.put(slider, amount);
        }
        proceed();
    }

    /** Those of the sliders that have moved. */
    public synchronized List<Adjustment> adjustments() {
        return adjustments(wanted);
    }

    private List<Adjustment> adjustments(Map<Slider, Double> position) {
        return sliders.stream()
                .filter(position::containsKey)
                .map(slider -> slider.at(amount(slider, position)))
                .toList();
    }

    private static double amount(Slider slider, Map<Slider, Double> position) {
        return position.getOrDefault(slider, slider.start());
    }

    AddressBook book() {
        return book;
    }

    public synchronized View view() {
        if (base == null || latest == null) {
            return new View(
                    wanted.isEmpty() ? Standing.SOLVED : Standing.BEHIND, "", Optional.empty(), Optional.empty());
        }
        Optional<Extrapolation> unmoved =
                Optional.of(base).filter(Point::isSolved).map(point -> point.results(List.of()));
        Optional<Extrapolation> last =
                Optional.of(latest).filter(Point::isSolved).map(point -> point.results(List.of()));
        if (latest.position().equals(wanted)) {
            return new View(
                    last.isPresent() ? Standing.SOLVED : Standing.UNSOLVED,
                    latest.outcome().message(),
                    last,
                    unmoved);
        }
        Optional<Extrapolation> estimate = slow ? estimate(base, latest.isSolved() ? latest : base) : Optional.empty();
        return new View(
                estimate.isPresent() ? Standing.ESTIMATE : Standing.BEHIND, "", estimate.or(() -> last), unmoved);
    }

    /** results(x) ≈ results(from) + Σ (x − from) × (results(start + step) − results(start)) ÷ step */
    private Optional<Extrapolation> estimate(Point start, Point from) {
        List<Extrapolation.Shift> shifts = new ArrayList<>();
        Set<Slider> moved = new HashSet<>(wanted.keySet());
        moved.addAll(from.position().keySet());
        for (Slider slider : moved) {
            double distance = amount(slider, wanted) - amount(slider, from.position());
            Point step = steps.containsKey(slider) ? steps.get(slider).get() : null;
            if (distance != 0) {
                if (step == null || !step.isSolved()) {
                    return Optional.empty();
                }
                shifts.add(new Extrapolation.Shift(
                        distance / (amount(slider, step.position()) - slider.start()),
                        start.outcome().tables(),
                        step.outcome().tables()));
            }
        }
        return Optional.of(from.results(shifts));
    }

    /** Starts the next solve, if one is due. A step is solved cold, like the base, so that no tie falls another way between the two. */
    synchronized void proceed() {
        if (wanted.isEmpty() && base != null) {
            latest = base;
        }
        if (closed || inHand != null) {
            return;
        }
        if (base == null || latest == null) {
            solve(Map.of(), true, point -> base = latest = point);
        } else if (!latest.position().equals(wanted)) {
            solve(Map.copyOf(wanted), true, point -> latest = point);
        } else if (slow && base.isSolved()) {
            sliders.stream()
                    .filter(slider ->
                            !steps.containsKey(slider) && slider.nextStop().isPresent())
                    .findFirst()
                    .ifPresent(slider -> solve(
                            Map.of(slider, slider.nextStop().orElseThrow()),
                            false,
                            point -> steps.put(slider, new SoftReference<>(point))));
        }
    }

    private void solve(Map<Slider, Double> position, boolean warm, Consumer<Point> keep) {
        long started = nanoTime.getAsLong();
        CompletableFuture<Outcome> reply;
        try {
            reply = solving.solve(book.with(book.variant("What if", adjustments(position))), warm);
        } catch (RuntimeException refusal) {
            reply = CompletableFuture.failedFuture(refusal);
        }
        inHand = reply;
        var unused = reply.exceptionally(WhatIf::failed).thenAccept(outcome -> {
            synchronized (this) {
                inHand = null;
                slow = nanoTime.getAsLong() - started > QUICK.toNanos();
                keep.accept(new Point(position, outcome));
                proceed();
            }
            listener.run();
        });
    }

    private static Outcome failed(Throwable failure) {
        if (failure instanceof RefusedException refusal) {
            return new Outcome(Outcome.Verdict.FAILED, refusal.getMessage(), List.of(), List.of());
        }
        if (!(failure instanceof CancellationException)) {
            LOG.error("A what-if solve failed", failure);
        }
        return new Outcome(
                Outcome.Verdict.FAILED,
                "The solve could not be done. The server's log has the details.",
                List.of(),
                List.of());
    }

    /** Ends the solve in hand. */
    @Override
    public synchronized void close() {
        closed = true;
        if (inHand != null) {
            inHand.cancel(false);
        }
    }
}
