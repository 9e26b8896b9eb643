package io.walras.ui.run.gains;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.WelfareTable;
import io.walras.analysis.Wording;
import io.walras.analysis.gains.Party;
import io.walras.analysis.gains.RegionGain;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.Magnitude;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The four surpluses and the welfare of each region. */
public final class RegionTable {
    private RegionTable() {}

    /** A card of one run's, if it has regions. */
    public static Optional<Component> of(SolvedRun run, Address address) {
        return Optional.of(RegionGain.in(run))
                .filter(regions -> !regions.isEmpty())
                .map(regions -> Widgets.card(
                        "Surplus by region",
                        table(
                                regions,
                                run.units().money(),
                                (formula, figure) -> DriverLinks.figure(address, formula, figure))));
    }

    static Component ofChanges(List<RegionGain> regions, String currency) {
        return table(regions, currency, (formula, figure) -> new Text(Digits.signed(figure)));
    }

    /** A cell is made from its formula and its digits. */
    private static Component table(
            List<RegionGain> regions, String currency, BiFunction<String, String, Component> cell) {
        double reach = regions.stream()
                .flatMapToDouble(RegionTable::figures)
                .map(Math::abs)
                .reduce(0, Math::max);
        Magnitude money = Magnitude.upTo(reach, currency).finer();
        List<String> headings =
                new ArrayList<>(List.of(money.unit().isEmpty() ? "Region" : Wording.capitalised(money.unit())));
        WelfareTable.SURPLUSES.forEach(
                surplus -> headings.add(Party.ofAccount(surplus).orElseThrow().title()));
        headings.add("Welfare");
        FigureTable table = new FigureTable(headings);
        List<String> columns = Stream.concat(WelfareTable.SURPLUSES.stream(), Stream.of("welfare"))
                .toList();
        for (RegionGain region : regions) {
            double[] figures = figures(region).toArray();
            table.row(
                    new Text(region.title()),
                    IntStream.range(0, figures.length)
                            .mapToObj(k -> cell.apply(
                                    DriverLinks.cell("regions", columns.get(k), key -> region.region()),
                                    money.format(figures[k])))
                            .toArray(Component[]::new));
        }
        return Widgets.scrolling("The accounts of each region", table).columns(1, 1);
    }

    private static DoubleStream figures(RegionGain region) {
        return DoubleStream.concat(
                region.surpluses().stream().mapToDouble(Double::doubleValue), DoubleStream.of(region.welfare()));
    }
}
