package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowSeriesTest {
    private static final String TREE = """
            periods
            period,year,season,parent,#hours,#weight,#probability
            a,2030,,,1,1,1
            b,2030,,a,3,1,1
            wet,2031,,b,4,1,0.75
            dry,2031,,b,4,1,0.25
            """;
    private static final SolvedRun RUN = Typed.results(TREE, """
            indicators
            indicator,year,period,#value,unit
            share,,,40,%
            use,2030,,5,t
            use,2031,,,t
            price,2030,a,10,
            price,2030,b,2,
            price,2031,wet,,
            price,2031,dry,4,
            """, """
            rules
            period,rule,#value,#price
            b,cap,7,1
            wet,cap,4,0
            dry,cap,8,2
            wet,budget,100,4
            dry,budget,100,8
            """);

    @Test
    void anIndicatorHasAFigureForTheRunForEachYearOrOnAverage() {
        assertThat(Statistic.ofWindows(List.of(RUN), "indicators"))
                .extracting(Statistic::title, Statistic::unit, figure -> figure.in(RUN))
                .containsExactly(
                        tuple("Share", "%", 40.0),
                        tuple("Use, 2030", "t", 5.0),
                        tuple("Use, 2031", "t", Double.NaN),
                        tuple("Price, mean", "", (10 + 3 * 2 + 4) / 5.0));
    }

    @Test
    void rulesAreExpectedByWindowAndNeverAddedUp() {
        assertThat(Statistic.all(RUN))
                .extracting(Statistic::title, figure -> figure.in(RUN))
                .filteredOn(figure -> figure.toString().contains("rule"))
                .containsExactly(
                        tuple("Value of the rule cap, 2030", 7.0),
                        tuple("Value of the rule cap, 2031", 5.0),
                        tuple("Value of the rule budget", 100.0),
                        tuple("Price of the rule cap, 2030", 1.0),
                        tuple("Price of the rule cap, 2031", 0.5),
                        tuple("Price of the rule budget", 5.0));
    }

    @Test
    void aRunOfTheReleaseHasNoneAndNoDamage() {
        SolvedRun old = Typed.results(TREE, "summary\nmeasure,value\nwelfare,9");
        SolvedRun harmless = Typed.results(TREE, "summary\nmeasure,value\nwelfare,8\ndamage,0\nnet_benefit,8");
        SolvedRun harmful = Typed.results(TREE, "summary\nmeasure,value\nwelfare,8\ndamage,3\nnet_benefit,5");

        assertThat(Statistic.ofWindows(List.of(old, RUN), "indicators"))
                .hasSize(4)
                .allMatch(figure -> Double.isNaN(figure.in(old)));
        assertThat(WelfareTable.accounts(List.of(old, harmless)))
                .extracting(WelfareTable.Line::name)
                .containsExactly("Welfare");
        assertThat(WelfareTable.accounts(List.of(old, harmful)))
                .extracting(WelfareTable.Line::name, WelfareTable.Line::values)
                .endsWith(tuple("Damage", List.of(Double.NaN, 3.0)), tuple("Net benefit", List.of(Double.NaN, 5.0)));
    }
}
