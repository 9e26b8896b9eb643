package io.walras.formats.input;

/** The most that one import may hold. Each is checked as the input streams by, before it can fill the memory. */
public final class Limits {
    /** Of the files that are uploaded or named, together. */
    public static final int UPLOAD_BYTES = 100_000_000;

    public static final int UNPACKED_BYTES = 500_000_000;
    public static final int FILES = 2_000;

    /** In all tables together. */
    public static final int ROWS = 2_000_000;

    public static final int COLUMNS = 16_384;
    public static final int CELLS = 20_000_000;
    public static final int CHARACTERS = 100_000_000;
    public static final int CELL_LENGTH = 10_000;
    public static final int PERIODS = 200_000;

    private Limits() {}
}
