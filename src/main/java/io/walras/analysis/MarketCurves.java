package io.walras.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The supply and demand curves of one market, with all other prices as they are, around the point where they cross.
 * Each curve is its corners, by rising price.
 */
public record MarketCurves(List<Point> supply, List<Point> demand, Point equilibrium) {
    /** How far past the equilibrium the curves go, as a multiple of its price and its quantity. */
    private static final double REACH = 2;

    /** The steps in which a bent curve is drawn. */
    private static final int STEPS = 40;

    public record Point(double quantity, double price) {}

    /**
     * From the rows of {@code offers} for a market whose price is known.
     *
     * @param elasticities by place, those of the consumers that keep theirs at every price
     */
    public static MarketCurves of(TableRows offers, double price, Map<String, Double> elasticities) {
        List<Offer> supply = offers(offers, "supply", 1, Map.of());
        List<Offer> demand = offers(offers, "demand", -1, elasticities);
        double traded = offers.where("side", "supply").numbers("quantity").sum();
        double scale = Math.abs(price) > TimeSeries.NEGLIGIBLE
                ? Math.abs(price)
                : offers.numbers("price")
                        .map(Math::abs)
                        .filter(p -> p > 0)
                        .min()
                        .orElse(1);
        double lowest = Math.min(0, REACH * price);
        double highest = REACH * scale;
        double most = traded > 0
                ? REACH * traded
                : offers.numbers("most").filter(Double::isFinite).reduce(1, Math::max);
        return new MarketCurves(
                curve(supply, lowest, highest, most), curve(demand, lowest, highest, most), new Point(traded, price));
    }

    private interface Offer {
        /** The prices at which its curve turns. */
        DoubleStream corners(double lowest, double highest);

        /** At its own price a flat offer has a range, of which {@code lean} picks the end below (-1) or above (1). */
        double quantityAt(double market, int lean);
    }

    /** The demand of constant elasticity that an offer touches at this quantity. */
    private record Isoelastic(Straight tangent, double quantity, double elasticity) implements Offer {
        @Override
        public DoubleStream corners(double lowest, double highest) {
            return IntStream.range(1, STEPS).mapToDouble(step -> lowest + (highest - lowest) * step / STEPS);
        }

        /** The willingness to pay is the market's price plus taxes, and at the tangent it is |elasticity| × slope × Q. */
        @Override
        public double quantityAt(double market, int lean) {
            double ratio = 1 + (tangent.priceAt(quantity) - market) / (elasticity * tangent.slope * quantity);
            return Math.max(tangent.least, Math.min(tangent.most, quantity * Math.pow(Math.max(0, ratio), elasticity)));
        }
    }

    /**
     * A quantity from {@code least} to {@code most} whose marginal price starts at {@code price}.
     *
     * @param side 1 for supply, whose price rises with the quantity; -1 for demand
     */
    private record Straight(int side, double least, double most, double price, double slope) implements Offer {
        double priceAt(double quantity) {
            return slope == 0 ? price : price + side * slope * (quantity - least);
        }

        @Override
        public DoubleStream corners(double lowest, double highest) {
            return DoubleStream.of(price, priceAt(most));
        }

        @Override
        public double quantityAt(double market, int lean) {
            double margin = side * (market - price);
            if (slope == 0) {
                return margin > 0 || (margin == 0 && side * lean > 0) ? most : least;
            }
            return Math.max(least, Math.min(most, least + margin / slope));
        }
    }

    private static List<Offer> offers(TableRows offers, String side, int sign, Map<String, Double> elasticities) {
        return offers.where("side", side).stream()
                .map(row -> offer(row, sign, elasticities))
                .toList();
    }

    private static Offer offer(TableRows.Row row, int sign, Map<String, Double> elasticities) {
        double quantity = row.number("quantity");
        if (Double.isNaN(row.number("price"))) {
            return new Straight(sign, quantity, quantity, 0, 0);
        }
        Straight line = new Straight(
                sign,
                orElse(row.number("least"), Double.NEGATIVE_INFINITY),
                orElse(row.number("most"), Double.POSITIVE_INFINITY),
                row.number("price"),
                Math.abs(orElse(row.number("slope"), 0)));
        double elasticity = row.text("kind").equals("consumer") ? elasticities.getOrDefault(row.text("name"), 0.0) : 0;
        return elasticity < 0 && line.slope * quantity > 0 ? new Isoelastic(line, quantity, elasticity) : line;
    }

    private static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    private static List<Point> curve(List<Offer> offers, double lowest, double highest, double most) {
        double[] corners = DoubleStream.concat(
                        DoubleStream.of(lowest, highest),
                        offers.stream().flatMapToDouble(offer -> offer.corners(lowest, highest)))
                .filter(price -> price >= lowest && price <= highest)
                .sorted()
                .distinct()
                .toArray();
        List<Point> points = new ArrayList<>();
        for (double price : corners) {
            for (int lean : new int[] {-1, 1}) {
                double quantity = offers.stream()
                        .mapToDouble(offer -> offer.quantityAt(price, lean))
                        .sum();
                points.add(new Point(quantity, price));
            }
        }
        return cut(points, most).stream().distinct().toList();
    }

    /** The part of a curve with no more than this quantity. */
    private static List<Point> cut(List<Point> points, double most) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point before = points.get(Math.max(0, i - 1));
            if ((before.quantity() > most) != (point.quantity() > most)) {
                double along = orElse((most - before.quantity()) / (point.quantity() - before.quantity()), 0);
                kept.add(new Point(most, before.price() + along * (point.price() - before.price())));
            }
            if (point.quantity() <= most && Double.isFinite(point.quantity())) {
                kept.add(point);
            }
        }
        return kept;
    }
}
