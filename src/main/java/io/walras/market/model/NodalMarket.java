package io.walras.market.model;

import io.walras.market.world.Commodity;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A commodity at a node, with its wholesale and retail markets where those exist. */
public record NodalMarket(
        String node,
        Commodity commodity,
        @Nullable Market wholesale,
        @Nullable Market retail) {
    /** Whether anyone could trade wholesale. */
    public boolean isOpen(Period period) {
        return wholesale != null && wholesale.row(period) >= 0;
    }

    /** NaN where it is not determined. */
    public double price(Valuation answer, Period period) {
        return wholesale == null ? Double.NaN : wholesale.price(answer, period);
    }

    /** Without a retailer, the wholesale price. */
    public double retailPrice(Valuation answer, Period period) {
        return retail == null ? price(answer, period) : retail.price(answer, period);
    }

    public Parameter price(Valuation answer) {
        return wholesale == null ? Parameter.BLANK : wholesale.price(answer);
    }

    public Parameter retailPrice(Valuation answer) {
        return retail == null ? price(answer) : retail.price(answer);
    }

    public List<String> labels() {
        return List.of(node, commodity.name());
    }

    /** The trades of a period in both markets. */
    public int[] entries(Matrix matrix, Period period) {
        int[] first = entries(wholesale, matrix, period);
        return retail == null
                ? first
                : IntStream.concat(IntStream.of(first), IntStream.of(entries(retail, matrix, period)))
                        .toArray();
    }

    private static int[] entries(@Nullable Market market, Matrix matrix, Period period) {
        return market == null || market.row(period) < 0 ? new int[0] : matrix.row(market.row(period));
    }
}
