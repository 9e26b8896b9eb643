package io.walras.ui.run.gains;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.gains.GainMap;
import io.walras.analysis.gains.RegionGain;
import io.walras.analysis.gains.Sites;
import io.walras.analysis.gains.SurplusCaveats;
import io.walras.analysis.gains.Waterfall;
import io.walras.engine.Engine;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Picker;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.run.map.TradeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who gains from the baseline to one other run: by party, by region, on the map, and how households fare. */
public final class GainsSection extends Div {
    private static final String MAP = "gains";
    private static final String HOUSEHOLD = "household";

    private final OpenRun baseline;
    private final OpenRun other;
    private final List<GainMap> maps;
    private final Picker who = new Picker("On the map", MAP);
    private final TradeMap map = new TradeMap();
    private final Paragraph mapNote = Widgets.note("");
    private final Picker household = new Picker("Group in the charts", HOUSEHOLD);
    private final List<StandardCard> standards = new ArrayList<>();

    /** The baseline goes by A, and the other run by this letter. */
    public GainsSection(OpenRun baseline, OpenRun other, String letter) {
        this.baseline = baseline;
        this.other = other;
        addClassNames("w-section", "w-gains");
        SolvedRun before = baseline.results();
        SolvedRun after = other.results();
        maps = GainMap.between(sites(baseline, before), sites(other, after));

        add(new H2("Who gains from A to " + letter + "?"));
        warnings(before, after).forEach(warning -> add(Widgets.box("w-notice", new Span(warning))));
        Div parties = Widgets.card(
                "By household group, firm and government",
                WaterfallTable.of(
                        Waterfall.byParty(before, after), "Who", after.units().money()),
                Widgets.note("Over the whole run, weighted and discounted. Each bar starts where the one above ends."));
        SurplusCaveats.ofLevel(before)
                .or(() -> SurplusCaveats.ofLevel(after))
                .ifPresent(caveat -> parties.add(Widgets.note(caveat)));
        Div mapped = Widgets.box("w-section w-gain-map", Widgets.box("w-controls", who), map, mapNote);
        mapped.setVisible(!maps.isEmpty());
        add(Widgets.box("w-gallery w-top", Widgets.box("w-section", parties, regions(before, after)), mapped));
        addHouseholds(before, after, letter);
    }

    public void show(Address address) {
        SolvedRun before = baseline.results();
        SolvedRun after = other.results();
        String title = who.show(address, maps.stream().map(GainMap::title).toList());
        maps.stream().filter(one -> one.title().equals(title)).findFirst().ifPresent(one -> paint(one, before, after));
        String group = household.show(
                address,
                Stream.of(after, before)
                        .flatMap(run -> run.households().keySet().stream())
                        .distinct()
                        .toList());
        standards.forEach(card -> card.show(before, after, group, address));
    }

    private static List<String> warnings(SolvedRun before, SolvedRun after) {
        List<String> warnings = new ArrayList<>(SurplusCaveats.between(before, after));
        if (!before.units().money().equals(after.units().money())) {
            warnings.add("These runs name different currencies. Nothing has been converted.");
        }
        return warnings;
    }

    private static Sites sites(OpenRun run, SolvedRun results) {
        List<Layer> zones = run.inputs().stream()
                .map(layer ->
                        new Layer(layer.name(), layer.sheet("zones").stream().toList()))
                .toList();
        return new Sites(results, Overlay.flatten(Engine.catalog(), zones).sheet("zones"));
    }

    private static Component regions(SolvedRun before, SolvedRun after) {
        String title = "By region";
        List<RegionGain> regions = RegionGain.between(before, after);
        if (regions.isEmpty()) {
            return Widgets.card(
                    title,
                    Widgets.note(
                            RegionGain.hasRegions(before) || RegionGain.hasRegions(after)
                                    ? "These runs do not put the nodes in the same regions. Give each node the same region in both, and run them again."
                                    : "These runs have no regions. To see what each country gains, fill the column region of the table nodes, and run them again."));
        }
        String money = after.units().money();
        return Widgets.card(
                title,
                WaterfallTable.of(Waterfall.byRegion(before, after), "Region", money),
                RegionTable.ofChanges(regions, money),
                Widgets.note("A link belongs half to each end, and a tax to the region that levies it."));
    }

    private void paint(GainMap gains, SolvedRun before, SolvedRun after) {
        String money = after.units().money();
        map.showGains(before, after, gains.title() + ": gains and losses", gains.gains());
        String unplaced = gains.unplaced() == 0
                ? ""
                : " What is at no node, such as taxes, is left out: "
                        + (Digits.signed(Digits.compact(gains.unplaced())) + " " + money).strip() + ".";
        mapNote.setText(
                gains.byRegion()
                        ? "Each node shows the gain of its whole region."
                        : "Households count at their node, a zone in its shares, and a link half at each end."
                                + unplaced);
    }

    private void addHouseholds(SolvedRun before, SolvedRun after, String letter) {
        if (!before.has("households") && !after.has("households")) {
            add(
                    Widgets.card(
                            "Households",
                            Widgets.note(
                                    "These runs have no households. To follow spending and nutrition, add groups to the table households, give them rows in demand, and fill the table nutrients.")));
            return;
        }
        standards.add(StandardCard.ofSpending(after.units().money(), letter));
        Stream.of(after, before)
                .flatMap(run -> run.rows("nutrition").distinct("nutrient").stream())
                .distinct()
                .forEach(nutrient -> standards.add(StandardCard.ofNutrient(nutrient, letter)));
        add(
                new H2("Households in A and " + letter),
                Widgets.box("w-controls", household),
                Widgets.box("w-gallery w-top", standards.toArray(Component[]::new)));
    }
}
