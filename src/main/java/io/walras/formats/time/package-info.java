/**
 * Makes periods from a column of timestamps. {@link io.walras.formats.time.TimeColumn} reads the intervals that they
 * stand for, and {@link io.walras.formats.time.PeriodCalendar} shares those among periods.
 */
@NullMarked
package io.walras.formats.time;

import org.jspecify.annotations.NullMarked;
