package io.walras.formats.matpower;

/** A statement that cannot be worked out. The message completes the sentence "It ...". */
final class UnreadableCode extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableCode(String why) {
        super(why, null, false, false);
    }
}
