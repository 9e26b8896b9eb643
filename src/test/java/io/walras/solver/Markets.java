package io.walras.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;

/** Programs with the shape of market models. */
final class Markets {
    private final Program.Builder builder = new Program.Builder();
    private final double money;
    private final double quantity;
    private final double demandShift;
    private double stock = 5e4;
    private double brim = 1e5;

    /** Money and quantities are counted in units so many times smaller. The shift moves demand curves up. */
    Markets(double money, double quantity, double demandShift) {
        this.money = money;
        this.quantity = quantity;
        this.demandShift = demandShift;
    }

    static Markets plain() {
        return new Markets(1, 1, 0);
    }

    Markets withReservoirs(double firstAndLastStock, double capacity) {
        stock = firstAndLastStock;
        brim = capacity;
        return this;
    }

    /**
     * Zones in a line, each with demand, four plants that ramp and a reservoir. The first rows are the markets, hour by
     * hour.
     */
    Program hydroThermal(int zones, int hours) {
        var random = new Random(zones);
        for (int t = 0; t < hours; t++) {
            builder.stage(t - 1);
            for (int zone = 0; zone < zones; zone++) {
                int market = row(0, 0, t, 1);
                double load = 1000 + 300 * Math.sin(t * Math.PI / 12) + 200 * random.nextDouble();
                demand(market, 400 + demandShift * random.nextGaussian(), 360 / load, t, 1);
                if (zone > 0) {
                    int flow = variable(-150, 150, 0, t, 1);
                    builder.coefficient(market, flow, 1);
                    builder.coefficient(market - 1, flow, -1);
                }
            }
        }
        for (int zone = 0; zone < zones; zone++) {
            for (int plant = 0; plant < 4; plant++) {
                plant(zone, zones, hours, 20 + 15 * plant + random.nextDouble());
            }
            reservoir(zone, zones, hours, 200 + 400 * random.nextDouble());
        }
        return builder.build();
    }

    /** A dam on a tree whose branches are a dry year of the given probability, and a wet one. Row 2t is t's market. */
    Program damOnATree(int years, double dry) {
        branch(Program.NO_STAGE, -1, 1, 100, years, dry);
        return builder.build();
    }

    private void branch(int parent, int stockBefore, double weight, double inflow, int years, double dry) {
        int t = builder.stage(parent);
        int market = row(0, POSITIVE_INFINITY, t, weight);
        demand(market, 5 + demandShift, 0.02, t, weight);
        int supplied = variable(0, POSITIVE_INFINITY, 0.1, t, weight);
        int stock = variable(0, 300, years == 1 ? -0.5 : 0, t, weight);
        int balance = row(Double.NEGATIVE_INFINITY, inflow, t, weight);
        builder.coefficient(market, supplied, 1);
        builder.coefficient(balance, supplied, 1);
        builder.coefficient(balance, stock, 1);
        if (stockBefore >= 0) {
            builder.coefficient(balance, stockBefore, -1);
        }
        if (years > 1) {
            branch(t, stock, weight * dry, 50, years - 1, dry);
            branch(t, stock, weight * (1 - dry), 350, years - 1, dry);
        }
    }

    private void plant(int zone, int zones, int hours, double cost) {
        for (int t = 0; t < hours; t++) {
            int output = variable(0, 250, cost, t, 1);
            builder.coefficient(t * zones + zone, output, 1);
            if (t > 0) {
                int ramp = row(-40, 40, t, 1);
                builder.coefficient(ramp, output, 1);
                builder.coefficient(ramp, output - 1, -1);
            }
        }
    }

    private void reservoir(int zone, int zones, int hours, double inflow) {
        int before = -1;
        for (int t = 0; t < hours; t++) {
            double arriving = inflow + (t == 0 ? stock : 0);
            int balance = row(arriving, arriving, t, 1);
            int released = variable(0, 800, 0, t, 1);
            int level = variable(t == hours - 1 ? stock : 0, brim, 0, t, 1);
            builder.coefficient(t * zones + zone, released, 1);
            builder.coefficient(balance, released, 1);
            builder.coefficient(balance, variable(0, 1e8, 0, t, 1), 1);
            builder.coefficient(balance, level, 1);
            if (t > 0) {
                builder.coefficient(balance, before, -1);
            }
            before = level;
        }
    }

    private void demand(int market, double intercept, double slope, int stage, double weight) {
        int bought = variable(0, POSITIVE_INFINITY, -intercept, stage, weight);
        builder.quadratic(bought, bought, weight * slope * money / (2 * quantity * quantity));
        builder.coefficient(market, bought, -1);
    }

    private int variable(double lower, double upper, double cost, int stage, double weight) {
        return builder.variable(lower * quantity, upper * quantity, weight * cost * money / quantity, stage, weight);
    }

    private int row(double lower, double upper, int stage, double weight) {
        return builder.row(lower * quantity, upper * quantity, stage, weight);
    }
}
