package io.walras.market.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some periods of one timeline, parents first. What exists in them is numbered by {@link #indexOf}. */
public final class PeriodSet implements Iterable<Period> {
    public static final PeriodSet EMPTY = new PeriodSet(List.of());

    private final List<Period> periods;
    private final int first;
    private final int span;
    /** From the first period's position on, the index of each or −1; null when there are no gaps. */
    private final int @Nullable [] indices;

    private PeriodSet(List<Period> ordered) {
        periods = ordered;
        first = ordered.isEmpty() ? 0 : ordered.get(0).position();
        span = ordered.isEmpty() ? 0 : ordered.get(ordered.size() - 1).position() - first + 1;
        indices = span == ordered.size() ? null : new int[span];
        if (indices != null) {
            Arrays.fill(indices, -1);
            for (int k = 0; k < ordered.size(); k++) {
                indices[ordered.get(k).position() - first] = k;
            }
        }
    }

    /** Of distinct periods in any order. */
    public static PeriodSet of(Collection<Period> periods) {
        List<Period> ordered = new ArrayList<>(periods);
        ordered.sort(Comparator.comparingInt(Period::position));
        return new PeriodSet(ordered);
    }

    public static PeriodSet of(Period period) {
        return of(List.of(period));
    }

    public int size() {
        return periods.size();
    }

    public boolean isEmpty() {
        return periods.isEmpty();
    }

    public Period get(int index) {
        return periods.get(index);
    }

    /** −1 for a period that is not among them. */
    public int indexOf(Period period) {
        int offset = period.position() - first;
        return offset < 0 || offset >= span ? -1 : indices == null ? offset : indices[offset];
    }

    public boolean contains(Period period) {
        return indexOf(period) >= 0;
    }

    public PeriodSet where(Predicate<Period> test) {
        List<Period> kept = new ArrayList<>();
        for (Period period : periods) {
            if (test.test(period)) {
                kept.add(period);
            }
        }
        return kept.size() == size() ? this : new PeriodSet(kept);
    }

    /** Those in which a parameter passes a test. */
    public PeriodSet where(Parameter parameter, DoublePredicate test) {
        if (parameter.isConstant() && !isEmpty()) {
            return test.test(parameter.at(get(0))) ? this : EMPTY;
        }
        return where(period -> test.test(parameter.at(period)));
    }

    public PeriodSet and(PeriodSet other) {
        return covers(other) ? other : other.covers(this) ? this : where(other::contains);
    }

    public PeriodSet without(PeriodSet other) {
        return other.isEmpty() ? this : other.covers(this) ? EMPTY : where(period -> !other.contains(period));
    }

    public PeriodSet or(PeriodSet other) {
        PeriodSet more = other.without(this);
        return isEmpty()
                ? other
                : more.isEmpty()
                        ? this
                        : of(Stream.concat(stream(), more.stream()).toList());
    }

    /** Cuts these periods into the largest pieces that lie wholly inside or outside each of the others. */
    public List<PeriodSet> cutBy(Stream<PeriodSet> others) {
        List<PeriodSet> pieces = List.of(this);
        for (PeriodSet other :
                others.filter(other -> !other.covers(this)).distinct().toList()) {
            pieces = pieces.stream()
                    .flatMap(piece -> Stream.of(piece.and(other), piece.without(other)))
                    .filter(piece -> !piece.isEmpty())
                    .toList();
        }
        return pieces;
    }

    public Stream<Period> stream() {
        return periods.stream();
    }

    @Override
    public Iterator<Period> iterator() {
        return periods.iterator();
    }

    /** True only if it holds all of the other's periods, and that can be seen at once. */
    private boolean covers(PeriodSet other) {
        return other.isEmpty()
                || equals(other)
                || (indices == null && first <= other.first && other.first + other.span <= first + span);
    }
}
