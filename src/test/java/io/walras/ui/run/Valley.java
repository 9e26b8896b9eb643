package io.walras.ui.run;

import static io.walras.runs.Markets.sheet;

import io.walras.tables.Layer;
import java.util.List;

/**
 * A market small enough to solve by hand. Its town's name is markup, which must stay text.
 *
 * <pre>
 * Farms ──road: cost 5, room for 30──▶ Town        Island
 * supply at 10 + Q/2                   pays 100 - Q in the dry season, 40 - Q in the wet
 * </pre>
 *
 * Dry: the road is full, so Farms has 25 and Town 70. Wet: 16.67 are traded, at 18.33 and 23.33. Island has no price.
 */
final class Valley {
    static final String TOWN = "<img src=x onerror=alert(1)>Town & co";

    private Valley() {}

    static Layer withRoomFor(int tonnes) {
        return new Layer(
                "Valley " + tonnes,
                List.of(
                        sheet("nodes", "node", "Farms", TOWN, "Island"),
                        sheet("commodities", "commodity,kind,unit", "teff,crop,t"),
                        sheet("periods", "period,season", "dry,dry", "wet,wet"),
                        sheet(
                                "demand",
                                "place,commodity,season,intercept,slope",
                                TOWN + ",teff,dry,100,1",
                                TOWN + ",teff,wet,40,1"),
                        sheet("suppliers", "supplier,node,commodity,cost,cost_slope", "Growers,Farms,teff,10,0.5"),
                        sheet("roads", "road,from,to,cost,capacity", "Pass,Farms," + TOWN + ",5," + tonnes),
                        sheet("settings", "setting,value", "Currency,ETB")));
    }
}
