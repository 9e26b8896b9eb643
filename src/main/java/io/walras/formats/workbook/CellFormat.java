package io.walras.formats.workbook;

import io.walras.formats.input.Decimals;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a workbook's number format means for the text of a cell. Rounding is only for show, so every digit is kept.
 *
 * @param digits the least number of them, as in the format 000 that shows 1 as 001
 */
record CellFormat(Kind kind, int digits) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|general");
    private static final Pattern WHOLE = Pattern.compile("-?[1-9]\\d{0,17}");
    private static final int LAST_DAY = 2_958_465;
    private static final int LONGEST_CODE = 255;

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        TIME,
        /** Elapsed time, as in [h]:mm. */
        DURATION
    }

    /** One of those that ECMA-376 gives by number alone, East Asian dates included. */
    static CellFormat builtIn(int id) {
        if (id == 9 || id == 10) {
            return new CellFormat(Kind.PERCENT, 0);
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return new CellFormat(id == 46 ? Kind.DURATION : Kind.TIME, 0);
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return new CellFormat(Kind.DATE, 0);
        }
        return GENERAL;
    }

    static CellFormat of(String code) {
        if (code.length() > LONGEST_CODE) {
            return GENERAL;
        }
        String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (bare.contains("[")) {
            return new CellFormat(Kind.DURATION, 0);
        }
        boolean time = bare.contains("h") || bare.contains("s");
        if (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !time)) {
            return new CellFormat(Kind.DATE, 0);
        }
        if (time || bare.contains("%")) {
            return new CellFormat(time ? Kind.TIME : Kind.PERCENT, 0);
        }
        return bare.matches("0+") ? new CellFormat(Kind.NUMBER, bare.length()) : GENERAL;
    }

    /** The text of a stored number. Dates count days from 1900, or in old Mac workbooks from 1904. */
    String text(String stored, boolean from1904) {
        if (kind == Kind.NUMBER && WHOLE.matcher(stored).matches()) {
            return padded(stored);
        }
        double value = Double.parseDouble(stored);
        if (!Double.isFinite(value)) {
            return stored;
        }
        if (kind == Kind.PERCENT) {
            return Decimals.text(BigDecimal.valueOf(value).scaleByPowerOfTen(2)) + "%";
        }
        if (kind == Kind.NUMBER || value < 0 || value > LAST_DAY) {
            return padded(Decimals.text(value));
        }
        Duration elapsed = Duration.ofSeconds(Math.round(value * 86_400));
        if (kind == Kind.DURATION || (kind == Kind.TIME && value <= 1)) {
            return IsoTimes.text(elapsed);
        }
        // Day 60 is 29 February 1900, which spreadsheets count although it never was.
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
        return IsoTimes.text(dayZero.atStartOfDay().plus(elapsed));
    }

    private String padded(String number) {
        return number.length() < digits && number.chars().allMatch(Character::isDigit)
                ? "0".repeat(digits - number.length()) + number
                : number;
    }
}
