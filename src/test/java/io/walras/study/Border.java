package io.walras.study;

import io.walras.engine.Sketch;

/**
 * Home buys 120 − 2p from abroad, which sells 3p − 60, over a road that costs 4. With a tariff t below 36, the price at
 * Town is 38.4 + 0.6 t and 43.2 − 1.2 t is traded. The road's cost is uncertain.
 */
public final class Border {
    public static final Sketch SCENARIO = Sketch.of("""
            # commodities
            commodity,unit
            grain,t
            # nodes
            node,region
            Town,Home
            Farms,Abroad
            # demand
            place,commodity,intercept,slope
            Town,grain,100,1
            Farms,grain,60,1
            # suppliers
            supplier,node,commodity,cost,cost_slope
            Home growers,Town,grain,20,1
            Growers abroad,Farms,grain,,0.5
            # roads
            road,from,to,cost
            Border,Farms,Town,4
            # road_cargo
            road,commodity
            Border,grain
            # indicators
            indicator,formula,unit
            Town price,prices.price[node=Town],EUR/t
            # uncertain
            name,address,how,distribution,low,mode,high,mean,sd
            Haulage,roads.cost,value,uniform,0,,10,,
            # settings
            setting,value
            Currency,EUR
            """);

    private Border() {}
}
