package io.walras.runs.format;

final class Versions {
    private Versions() {}

    static void require(int found, int newest) {
        if (found < 1 || found > newest) {
            throw new IllegalStateException(
                    "This run is stored in format %d, and this release reads up to format %d. Upgrade Walras."
                            .formatted(found, newest));
        }
    }
}
