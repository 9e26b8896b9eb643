package io.walras.formats.pypsa;

import io.walras.formats.pypsa.PypsaExport.Component;
import java.util.ArrayList;
import java.util.List;

/** What the converted components have become, as far as limits over several of them need to know. */
record Assets(List<Extendable> extendables, List<Generator> generators, List<Depletable> depletables) {
    /** @param nominal its size, of which a part may be a constant */
    record Extendable(Component component, String carrier, String bus, PeriodValues activity, LinearSum nominal) {}

    /** @param emissions in tonnes for each hour that its costs count */
    record Generator(Component component, LinearSum output, LinearSum emissions) {}

    /**
     * Storage that is not cyclic, so that what it loses over the horizon counts as used.
     *
     * @param eachYear whether it counts from its initial level in each investment period
     */
    record Depletable(
            Component component,
            String carrier,
            PeriodValues activity,
            LinearSum level,
            double initial,
            boolean eachYear) {}

    Assets() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
