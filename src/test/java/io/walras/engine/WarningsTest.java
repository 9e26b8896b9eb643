package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.Layer;
import io.walras.tables.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that can be solved, but cannot mean what it says. Each warning names the cell and the fix. */
class WarningsTest {
    private static final Sketch POWER = Sketch.trading("electricity", "A", "B").with("""
            # demand
            place,commodity,quantity
            B,electricity,300
            # plants
            plant,node,cost
            coal,A,10
            gas,B,50
            # lines
            line,from,to,capacity
            Link,A,B,500
            """);
    private static final Sketch MAIZE = Sketch.trading("maize", "A", "B").with("""
            # demand
            place,commodity,intercept,slope
            B,maize,300,1
            # suppliers
            supplier,node,commodity,cost
            farm,A,maize,100
            # roads
            road,from,to,cost,capacity,both_ways
            Highway,A,B,5,1000,yes
            """);

    /** In the tables, a semicolon ends a line. */
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            '# lines;line,loss;Link,0.1;# plants;plant,cost,capacity;coal,-20,900' | lines, row 2, column loss | both ways at once | free_disposal
            '# plants;plant,cost,capacity;coal,-20,900;# reservoirs;reservoir,node,volume_max,initial,pump_rate,pump_energy;Battery,A,50,50,1,1.1' | reservoirs, row 2, column pump_energy | Battery takes in electricity and spills it | free_disposal
            '# plants;plant,cost,capacity;coal,-20,900;# reservoirs;reservoir,node,volume_max,initial,pump_rate,pump_energy,spill_max;Battery,A,50,50,1,1.1,0' | reservoirs, row 2, column pump_energy | takes in and gives out electricity at once | free_disposal
            '# plants;plant,cost,capacity;coal,-20,900;# storage_units;storage_unit,node,commodity,capacity,charge_rate,charge_efficiency;Battery,A,electricity,50,1,0.9' | storage_units, row 2, column charge_efficiency | takes in and gives out electricity at once | free_disposal
            '# lines;line,susceptance;Link,10' | lines, row 2, column susceptance | AngleLimit of π binds in period 1, and holds line "Link" to 62.83 MW | per unit
            '# lines;line,from,to,capacity,susceptance;Link,,,,3000;Closed,A,B,0,3000' | lines, row 3, column capacity | still ties the angles | remove its row
            '# lines;line,from,to,susceptance,build_cost;Link,,,3000,;Dear,A,B,3000,1e9' | lines, row 3, column capacity | is left with no capacity | remove its row
            '# plants;plant,availability;coal,35' | plants, row 2, column availability | 35 means 3500% | enter 0.35
            '# plants;plant,ramp_up;coal,30' | plants, row 2, column ramp_up | 30 means 3000% | enter 0.3
            '# plants;plant,availability;coal,wind;# series;period,wind;1,36' | series, row 2, column wind | 36 means 3600% | enter 0.36
            '# settings;setting,value;DiscountRate,5;# periods;period,year;1,2030' | settings, row 2, column value | 5 means 500% | enter 0.05
            '# settings;setting,value;DiscountRate,0.05' | settings, row 2, column value | DiscountRate does nothing | column year
            '# settings;setting,value;CarbonPrice,20%' | settings, row 2, column value | "20%" is read as 0.2 | no percent sign
            '# plants;plant,capacity;coal,80%' | plants, row 2, column capacity | an amount in MW | no percent sign
            '# plants;plant,cost;coal,fuel;# series;period,fuel;1,5%' | series, row 2, column fuel | "5%" is read as 0.05 | no percent sign
            '# periods;period;2025-10-01 00:00;2025-10-01 00:15;2025-10-01 00:30' | periods, row 2, column hours | starts 0.25 hours after | column hours
            '# periods;period;30.01.2025;31.01.2025;01.02.2025' | periods, row 2, column hours | starts 24 hours after | column hours
            '# periods;period,hours;2024-03,730;2024-02,730' | periods, row 3, column period | later date | Sort the periods
            '# periods;period,hours;Feb 2024,730;Jan 2024,730' | periods, row 3, column period | later date | Sort the periods
            '# periods;period;2031;2030' | periods, row 3, column period | later date | Sort the periods
            '# periods;period,weight;night,91;day,91;# reservoirs;reservoir,node,volume_max,pump_rate;Battery,A,100,1' | reservoirs, row 2, column pump_rate | weight above 1 | repeats and stretch
            '# reservoirs;reservoir,node,capacity,volume_max,initial,final;Lake,A,10,100,130,0' | reservoirs, row 2, column initial | 130 is above volume_max, 100 | Lower the one
            '# reservoirs;reservoir,node,capacity,volume_max,initial,pump_rate,efficiency;Lake,A,10,100,50,1,90' | reservoirs, row 2, column efficiency | makes power from nothing | enter 0.9
            '# periods;period,year;a,2030;b,2031;# settings;setting,value;Foresight,1;# plants;plant,node,build_cost,build_lag;new,B,1,1' | plants, row 2, column build_lag | nothing is ever built | Make Foresight longer
            '# periods;period,year;a,2030;b,2035;# settings;setting,value;Foresight,4;# plants;plant,node,build_cost,build_lag;new,B,1,2' | plants, row 2, column build_lag | nothing is ever built | Make Foresight longer
            '# periods;period,parent,probability;wet,,0.5;dry,,0.5;# plants;plant,node,period,cost,capacity,build_cost;new,B,,20,,8760;coal,,dry,,0,' | plants, row 2, column build_cost | builds 300 in dry but 0 in wet | build_ahead
            '# periods;period,year;a,2030;b,2031;# plants;plant,node,year,build_cost;new,B,,900;new,B,2031,800' | plants, row 3, column build_cost | all that was built before | BuildCostYear
            '# periods;period,repeats;day,10;# storage_units;storage_unit,node,commodity,capacity,initial;Battery,B,electricity,50,50' | storage_units, row 2, column storage_unit | makes 450 of its stock | column stretch
            """)
    void inAPowerSystem(String tables, String cell, String fault, String fix) {
        assertWarns(POWER, tables, cell, fault, fix);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            '# road_cargo;road,commodity,tax;Highway,maize,-20' | road_cargo, row 2, column tax | Road Highway carries maize both ways at once | one direction only
            '# roads;road,from,to,both_ways;Highway,,,no;Track,B,A,;# road_cargo;road,commodity,tax;Highway,maize,-20' | road_cargo, row 2, column tax | Road Highway and road Track carry maize in a circle | Make it smaller
            '# road_cargo;road,commodity,tax;Highway,maize,20%' | road_cargo, row 2, column tax | "20%" is read as 0.2 | no percent sign
            '# stores;node,commodity,capacity,initial;B,maize,10,12' | stores, row 2, column initial | 12 is above capacity, 10 | Lower the one
            '# commodities;commodity;teff;# suppliers;supplier,node,commodity,cost;t,B,teff,200;# demand;place,commodity,intercept,slope,price,quantity,elasticity;B,maize,(blank),(blank),100,1000,-0.6;B,teff,,,200,500,-0.8;# cross_prices;place,commodity,other,coefficient;B,maize,teff,0.15' | cross_prices, row 2, column coefficient | by 18%, from its stated 1000 to 1180 | intercept of 236.7
            """)
    void inAGrainMarket(String tables, String cell, String fault, String fix) {
        assertWarns(MAIZE, tables, cell, fault, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# lines;line,loss;Link,10%'
            '# lines;line,susceptance;Link,1000'
            '# lines;line,susceptance;Link,10;# settings;setting,value;AngleLimit,0.5'
            '# plants;plant,availability;coal,35%'
            '# plants;plant,ramp_up;coal,1e9'
            '# periods;period,hours;2025-10-01 00:00,0.25;2025-10-01 00:15,0.25'
            '# periods;period,hours;2025-01,730;2025-02,730;2025-03,730'
            '# periods;period;2025-10-26T02:00+02:00;2025-10-26T02:00+01:00'
            '# periods;period,weight;2025-01-15 00:00,90;2025-01-15 01:00,90;2025-07-15 00:00,90'
            '# periods;period,hours;01/02/2025,24;01/03/2025,24;01/04/2025,24'
            '# periods;period;22:00;23:00;00:00'
            '# periods;period,repeats,stretch;night,91,spring;day,91,spring;# reservoirs;reservoir,node,volume_max,pump_rate;Battery,A,100,1'
            """)
    void whatMeansWhatItSaysGetsNoWarning(String tables) {
        assertThat(POWER.variant(tables.replace(';', '\n')).solve().warnings()).isEmpty();
    }

    @Test
    void anExampleGetsNoneButOfItsBlankOrOpenPrices() {
        for (Example example : Example.all()) {
            for (Layer variant : example.byFolder().values()) {
                List<Layer> layers =
                        variant.equals(example.scenario()) ? List.of(variant) : List.of(example.scenario(), variant);
                assertThat(new Sketch(layers).outcome().findings())
                        .as("%s: %s", example.name(), variant.name())
                        .extracting(Problem::message)
                        .allMatch(message -> message.contains("not unique") || message.contains("is used only when"));
            }
        }
    }

    private static void assertWarns(Sketch scenario, String tables, String cell, String fault, String fix) {
        assertThat(scenario.variant(tables.replace(';', '\n')).solve().warnings())
                .anySatisfy(
                        warning -> assertThat(warning).startsWith(cell + ": ").contains(fault, fix));
    }
}
