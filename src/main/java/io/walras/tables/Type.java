package io.walras.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column's cells may hold. */
public sealed interface Type {
    /** Any text, kept as typed. */
    record Text() implements Type {}

    /** The name of an entity in one of these tables: a value of that table's first column. */
    record Reference(List<String> tables) implements Type {}

    /** One of a few words, whatever its case, spaces or underscores. */
    record Choice(List<String> options) implements Type {
        public Optional<String> match(String text) {
            return options.stream().filter(option -> Names.same(option, text)).findFirst();
        }
    }

    /** Yes or no. The two words are the ones to show; all the usual ones are read. */
    record Flag(String yes, String no) implements Type {
        public static Optional<Boolean> parse(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "yes", "y", "true", "on", "1", "1.0" -> Optional.of(true);
                case "no", "n", "false", "off", "0", "0.0" -> Optional.of(false);
                default -> Optional.empty();
            };
        }
    }

    /**
     * A number from {@code least} to {@code most}.
     *
     * @param limit whether blank and {@code inf} mean "no limit"
     * @param percentFrom for a share, the size from which it was more likely typed as a percentage
     */
    record Range(double least, boolean excludesLeast, double most, boolean whole, boolean limit, double percentFrom)
            implements Type {
        /** From here on a number counts as infinite, as in other solvers' files. */
        static final double HUGE = 1e30;

        public static final Range ANY = new Range(-HUGE, false, HUGE, false, false);
        public static final Range NOT_NEGATIVE = new Range(0, false, HUGE, false, false);
        public static final Range POSITIVE = new Range(0, true, HUGE, false, false);
        public static final Range SHARE = between(0, 1);
        public static final Range LIMIT = NOT_NEGATIVE.orUnlimited();

        Range(double least, boolean excludesLeast, double most, boolean whole, boolean limit) {
            this(least, excludesLeast, most, whole, limit, Double.POSITIVE_INFINITY);
        }

        public static Range between(double least, double most) {
            return new Range(least, false, most, false, false);
        }

        public static Range above(double least) {
            return new Range(least, true, HUGE, false, false);
        }

        public static Range whole(int least, int most) {
            return new Range(least, false, most, true, false);
        }

        public Range orUnlimited() {
            return new Range(least, excludesLeast, most, whole, true, percentFrom);
        }

        public Range upTo(double greatest) {
            return new Range(least, excludesLeast, greatest, whole, limit, percentFrom);
        }

        public Range aboveLeast() {
            return new Range(least, true, most, whole, limit, percentFrom);
        }

        public Range likelyPercentFrom(double size) {
            return new Range(least, excludesLeast, most, whole, limit, size);
        }

        public boolean allows(double value) {
            if (value >= HUGE) {
                return limit;
            }
            return (excludesLeast ? value > least : value >= least)
                    && value <= most
                    && (!whole || value == Math.rint(value));
        }

        /** For example "a number from 0 to 1". */
        public String describe() {
            String number = whole ? "a whole number" : "a number";
            if (most < HUGE && least == -HUGE) {
                return number + " up to " + Numbers.format(most);
            }
            if (most < HUGE) {
                return number
                        + (excludesLeast ? " above " : " from ")
                        + Numbers.format(least)
                        + (excludesLeast ? " and up to " : " to ")
                        + Numbers.format(most);
            }
            if (least == -HUGE) {
                return "a finite number";
            }
            return number
                    + (excludesLeast ? " above " + Numbers.format(least) : " of " + Numbers.format(least) + " or more");
        }
    }
}
