package io.walras.ui.chart;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import io.walras.analysis.SourcesAndUses;
import io.walras.analysis.SourcesAndUses.Role;
import io.walras.analysis.SourcesAndUses.Stage;
import io.walras.analysis.Wording;
import java.util.List;
import java.util.stream.Stream;

/** A Sankey diagram with its title and a button that saves it as an image. It is as high as its boxes need. */
@Tag("walras-sankey")
public final class FlowDiagram extends Component {
    record Box(String name, String colour) {}

    /** From one position among the boxes to another. */
    record Band(int source, int target, double value, String colour) {}

    record Drawing(String title, String unit, List<Box> nodes, List<Band> links) {}

    /** The palette is that of the commodities. */
    public FlowDiagram(String title, SourcesAndUses diagram, Palette palette) {
        List<Stage> stages = diagram.flows().stream()
                .flatMap(flow -> Stream.of(flow.from(), flow.to()))
                .distinct()
                .toList();
        List<Box> boxes = stages.stream()
                .map(stage -> new Box(
                        Wording.capitalised(stage.name()),
                        (stage.role() == Role.COMMODITY ? palette.colour(stage.name()) : Colour.GREY).token()))
                .toList();
        List<Band> bands = diagram.flows().stream()
                .map(flow -> new Band(
                        stages.indexOf(flow.from()),
                        stages.indexOf(flow.to()),
                        flow.amount(),
                        palette.colour(flow.commodity()).token()))
                .toList();
        getElement().setPropertyBean("drawing", new Drawing(title, diagram.unit(), boxes, bands));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://walras/sankey.js");
    }
}
