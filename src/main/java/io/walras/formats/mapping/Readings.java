package io.walras.formats.mapping;

import io.walras.formats.mapping.ColumnMapping.Combine;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.PeriodCalendar;
import io.walras.formats.time.TimeInterval;
import io.walras.formats.time.TimeStep;
import io.walras.tables.BadInputException;
import io.walras.tables.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The source's numbers that fall in one of our cells. A sum with a missing part is missing; a mean is of the rest. */
final class Readings {
    /** @param share its part of the period; null if the rows have no time */
    private record Reading(double value, Row row, PeriodCalendar.@Nullable Share share) {
        Optional<TimeInterval> interval() {
            return Optional.ofNullable(share).map(PeriodCalendar.Share::interval);
        }
    }

    private final ColumnMapping mapping;
    private final List<Reading> readings = new ArrayList<>(1);
    private @Nullable Readings divisor;

    Readings(ColumnMapping mapping) {
        this.mapping = mapping;
    }

    void add(double value, Row row, PeriodCalendar.@Nullable Share share) {
        readings.add(new Reading(value, row, share));
    }

    /** Those beneath the line of a ratio. */
    Readings divisor() {
        if (divisor == null) {
            divisor = new Readings(mapping);
        }
        return divisor;
    }

    /** NaN if it is missing. */
    double value(SourceTable source) {
        double value = total(source) * Objects.requireNonNullElse(mapping.scale(), 1.0);
        value /=
                mapping.ratio().equals(ColumnMapping.Ratio.NONE) ? 1 : divisor().total(source);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double total(SourceTable source) {
        double sum = 0;
        double weights = 0;
        for (List<Reading> together : byTime()) {
            double value = combine(together, source);
            PeriodCalendar.Share share = together.get(0).share();
            double part = share == null ? 1 : share.hours() / share.interval().hours();
            double weight = share == null || share.interval().dated() ? part : share.hours();
            if (mapping.overTime() == Combine.SUM) {
                sum += part * value;
                weights = 1;
            } else if (!Double.isNaN(value)) {
                sum += weight * value;
                weights += weight;
            }
        }
        return sum / weights;
    }

    private Collection<List<Reading>> byTime() {
        return readings.size() == 1
                ? List.of(readings)
                : readings.stream()
                        .collect(Collectors.groupingBy(
                                reading -> Optional.ofNullable(reading.share()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values();
    }

    private double combine(List<Reading> together, SourceTable source) {
        if (together.size() == 1 || mapping.combine() == Combine.SUM) {
            return together.stream().mapToDouble(Reading::value).sum();
        }
        List<Reading> given = together.stream()
                .filter(reading -> !Double.isNaN(reading.value()))
                .toList();
        for (Reading reading : given) {
            if (mapping.combine() == Combine.DEFAULT
                    && reading.value() != given.get(0).value()) {
                throw new BadInputException(
                        source.at(reading.row(), mapping.from()),
                        "Row " + given.get(0).row().number()
                                + " gives another number for the same cell. Filter one of them"
                                + " out, or have the mapping combine them by their sum or mean."
                                + (reading.interval()
                                                .filter(time -> time.unit() == TimeStep.AS_GIVEN)
                                                .isPresent()
                                        ? " If the clocks went back here, give the time zone."
                                        : ""));
            }
        }
        return given.stream().mapToDouble(Reading::value).average().orElse(Double.NaN);
    }

    /** Whether the numbers cover less than their periods. A mean of dated samples is not expected to cover them. */
    boolean isPartial() {
        PeriodCalendar.Share only = readings.size() == 1 ? readings.get(0).share() : null;
        if (only != null && only.hours() == only.slot().hours()) {
            return false;
        }
        Set<PeriodCalendar.Share> shares = readings.stream()
                .filter(reading -> !Double.isNaN(reading.value()))
                .map(Reading::share)
                .filter(Objects::nonNull)
                .filter(share ->
                        mapping.overTime() == Combine.SUM || !share.interval().dated())
                .collect(Collectors.toSet());
        double covered =
                shares.stream().mapToDouble(PeriodCalendar.Share::hours).sum();
        double whole = shares.stream()
                .map(PeriodCalendar.Share::slot)
                .distinct()
                .mapToDouble(PeriodCalendar.Slot::hours)
                .sum();
        return covered < whole * (1 - 1e-9);
    }
}
