package io.walras.formats.matpower;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.NetworkTables;
import io.walras.tables.Cell;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Converts a MATPOWER case into its DC optimal power flow over one hour. Columns are numbered as in MATPOWER's manual. */
public final class MatpowerCase {
    private static final int BUS_I = 1, BUS_TYPE = 2, PD = 3, GS = 5, VA = 9;
    private static final int GEN_BUS = 1, GEN_STATUS = 8, PMAX = 9, PMIN = 10;
    private static final int F_BUS = 1, T_BUS = 2, BR_R = 3, BR_X = 4, RATE_A = 6, TAP = 9, SHIFT = 10, BR_STATUS = 11;
    private static final int ANGMIN = 12, ANGMAX = 13;
    private static final int DC_STATUS = 3, DC_PMIN = 10, DC_PMAX = 11, LOSS0 = 16, LOSS1 = 17;
    private static final int REFERENCE = 3, ISOLATED = 4;

    private static final List<String> NEEDED = List.of("baseMVA", "bus", "gen", "branch", "gencost");
    private static final Pattern HARMLESS = Pattern.compile("version|areas|dcline|gen(type|fuel)|\\w*names?");

    /** Extensions of MATPOWER and PowerModels that add variables, limits or costs. */
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "(A|l|u|N|H|Cw|fparm|z[0lu]|userfcn|user_constraints|reserves|if|softlims|dclinecost|storage|switch|ne_branch"
                    + "|busdc|convdc|branchdc|dcbus|dcconv|dcbranch|load_data|time_elapsed)(\\..*)?");

    private final MatlabScript script;
    private final Susceptance convention;
    private final ImportContext reading;
    private final NetworkTables tables;
    private final Map<String, Double> loads = new LinkedHashMap<>();
    private final Set<String> isolated = new HashSet<>();
    private final ReferenceBuses references = new ReferenceBuses();
    private int outOfService;
    private int limitedByAngle;

    private MatpowerCase(MatlabScript script, Susceptance convention, ImportContext reading) {
        this.script = script;
        this.convention = convention;
        this.reading = reading;
        this.tables = NetworkTables.ofPower(script.file().stem(), reading);
    }

    public static List<Sheet> convert(MatlabScript script, Susceptance convention, ImportContext reading) {
        return new MatpowerCase(script, convention, reading).convert();
    }

    private List<Sheet> convert() {
        checkFields();
        script.rows("bus").forEach(this::addBus);
        for (int i = 0; i < script.rows("gen").size(); i++) {
            addGenerator(i);
        }
        script.rows("branch").forEach(this::addBranch);
        references.ties().forEach(this::addTie);
        script.rows("dcline").forEach(this::addDcLine);
        loads.forEach((bus, load) -> {
            if (load != 0) {
                tables.add("demand")
                        .set("place", bus)
                        .set("commodity", NetworkTables.ELECTRICITY)
                        .set("quantity", load);
            }
        });
        report();
        return tables.sheets();
    }

    private void checkFields() {
        Cell file = Cell.of(script.file().name());
        script.refuseUnread();
        reading.stopIfRefused();
        List<String> missing = NEEDED.stream()
                .filter(field -> field.equals("branch") ? !script.declares(field) : !script.has(field))
                .toList();
        if (!missing.isEmpty()) {
            reading.refuse(
                    file,
                    "A MATPOWER case needs "
                            + ImportContext.list(missing.stream()
                                    .map(field -> "mpc." + field)
                                    .toList()) + ". Add what is missing.");
        }
        for (String field : script.fieldNames()) {
            List<MatrixRow> rows = script.rows(field);
            if (UNSUPPORTED.matcher(field).matches()) {
                reading.refuse(
                        rows.get(0).at(),
                        "mpc." + field + " would change the answer and is not supported. Remove it to solve without.");
            } else if (!NEEDED.contains(field) && !HARMLESS.matcher(field).matches()) {
                reading.warn(
                        rows.get(0).at(), "mpc." + field + " is not a part of MATPOWER's format, and is not used.");
            } else if (Set.of("bus", "gen", "branch", "dcline").contains(field)) {
                rows.stream()
                        .filter(row -> row.size() != rows.get(0).size())
                        .limit(3)
                        .forEach(row -> reading.refuse(
                                row.at(),
                                "This row of mpc." + field + " has " + row.size() + " numbers, but the first has "
                                        + rows.get(0).size() + ". Make them agree."));
            }
        }
        int generators = script.rows("gen").size();
        int costs = script.rows("gencost").size();
        if (costs > 0 && costs != generators && costs != 2 * generators) {
            reading.refuse(
                    file,
                    "mpc.gencost has " + ImportContext.count(costs, "row") + " for "
                            + ImportContext.count(generators, "generator") + ". Give each one row.");
        }
        reading.stopIfRefused();
    }

    /** The shunt conductance draws its Gs megawatts at nominal voltage, and so counts as load. */
    private void addBus(MatrixRow bus) {
        String name = Decimals.text(bus.get(BUS_I));
        if (bus.get(BUS_TYPE) == ISOLATED) {
            isolated.add(name);
        } else if (loads.put(name, bus.get(PD) + bus.get(GS)) == null) {
            tables.add("nodes").set("node", name);
            if (bus.get(BUS_TYPE) == REFERENCE) {
                references.add(name, bus);
            }
        } else {
            reading.refuse(bus.at(), "Bus " + name + " is in mpc.bus twice. Renumber one.");
        }
    }

    private String bus(MatrixRow row, int column) {
        String name = Decimals.text(row.get(column));
        if (!loads.containsKey(name) && !isolated.contains(name)) {
            reading.refuse(row.at(), "Bus " + name + " is not in mpc.bus. Add it, or correct the number.");
        }
        return name;
    }

    private boolean isInService(double status, String... buses) {
        boolean inService = status > 0 && List.of(buses).stream().noneMatch(isolated::contains);
        outOfService += inService ? 0 : 1;
        return inService;
    }

    private void addGenerator(int index) {
        MatrixRow generator = script.rows("gen").get(index);
        String bus = bus(generator, GEN_BUS);
        if (!isInService(generator.get(GEN_STATUS), bus)) {
            return;
        }
        List<MatrixRow> fuels = script.rows("genfuel");
        List<CostPiece> pieces =
                CostPiece.of(script.rows("gencost").get(index), generator.get(PMIN), generator.get(PMAX), reading);
        for (int i = 0; i < pieces.size(); i++) {
            CostPiece piece = pieces.get(i);
            // A plant's capacity cannot be negative, so what a dispatchable load must take becomes demand.
            double taken = Math.max(0, -piece.most());
            loads.merge(bus, taken, Double::sum);
            piece = piece.shifted(taken);
            tables.add("plants")
                    .set("plant", "gen " + (index + 1) + (pieces.size() > 1 ? " step " + (i + 1) : ""))
                    .set("node", bus)
                    .set("technology", index < fuels.size() ? fuels.get(index).text() : "")
                    .set("capacity", piece.most())
                    .setUnlessZero("min_output", piece.least())
                    .set("cost", piece.linear())
                    .setUnlessZero("cost_slope", 2 * piece.quadratic())
                    .setUnlessZero("fixed_cost", piece.constant());
        }
    }

    private void addBranch(MatrixRow branch) {
        String from = bus(branch, F_BUS);
        String to = bus(branch, T_BUS);
        if (!isInService(branch.get(BR_STATUS), from, to)) {
            return;
        }
        double susceptance = script.rows("baseMVA").get(0).get(1) * susceptance(branch);
        if (!Double.isFinite(susceptance)) {
            reading.refuse(
                    branch.at(),
                    "The branch " + from + "-" + to + " has no reactance. Give it a small one, or join the buses.");
            return;
        }
        if (susceptance == 0) {
            reading.warn(
                    branch.at(),
                    "The branch " + from + "-" + to
                            + " has no reactance, so it carries nothing. It was left out, with any limit on its angle.");
            return;
        }
        double shift = convention == Susceptance.MATPOWER ? Math.toRadians(branch.get(SHIFT)) : 0;
        FlowRange thermal = FlowRange.within(branch.get(RATE_A) == 0 ? Double.POSITIVE_INFINITY : branch.get(RATE_A));
        FlowRange range =
                thermal.withAngles(angleLimit(branch, ANGMIN, -1), angleLimit(branch, ANGMAX, 1), susceptance, shift);
        limitedByAngle += range.equals(thermal) ? 0 : 1;
        addLine(branch, from, to, range).set("susceptance", susceptance).setUnlessZero("phase_shift", shift);
        references.join(from, to);
    }

    /** An AC line that may carry nothing holds the angle between its ends at its phase shift. */
    private void addTie(ReferenceBuses.Tie tie) {
        MatrixRow second = references.row(tie.to());
        double difference = references.row(tie.from()).get(VA) - second.get(VA);
        String name = "reference " + tie.from() + "-" + tie.to();
        tables.add("lines")
                .set("line", name)
                .set("from", tie.from())
                .set("to", tie.to())
                .set("capacity", 0)
                .set("susceptance", script.rows("baseMVA").get(0).get(1))
                .setUnlessZero("phase_shift", Math.toRadians(difference));
        reading.warn(
                second.at(),
                "Buses " + tie.from() + " and " + tie.to() + " are both reference buses of one grid, so the line \""
                        + name
                        + "\" holds the angle between them, as MATPOWER would. To free it, give one the type 2.");
    }

    /** Per unit. */
    private double susceptance(MatrixRow branch) {
        double r = branch.get(BR_R);
        double x = branch.get(BR_X);
        return switch (convention) {
            case PGLIB -> x / (r * r + x * x);
            case MATPOWER -> 1 / (x * (branch.get(TAP) == 0 ? 1 : branch.get(TAP)));
        };
    }

    /** There is none at 360 degrees or more, or when both are 0. */
    private double angleLimit(MatrixRow branch, int column, int side) {
        boolean none = branch.size() < ANGMAX
                || script.isVersion1()
                || (branch.get(ANGMIN) == 0 && branch.get(ANGMAX) == 0)
                || side * branch.get(column) >= 360;
        return none ? side * Double.POSITIVE_INFINITY : Math.toRadians(branch.get(column));
    }

    private void addDcLine(MatrixRow line) {
        String from = bus(line, F_BUS);
        String to = bus(line, T_BUS);
        if (!isInService(line.get(DC_STATUS), from, to)) {
            return;
        }
        if (line.get(LOSS0) != 0 || (line.get(LOSS1) != 0 && line.get(DC_PMIN) < 0)) {
            reading.refuse(
                    line.at(),
                    "A line of mpc.dcline with a fixed loss (LOSS0), or with a loss and a negative PMIN, is not supported. Set the loss to 0.");
        }
        addLine(line, from, to, new FlowRange(line.get(DC_PMIN), line.get(DC_PMAX)))
                .setUnlessZero("loss", line.get(LOSS1));
    }

    private NetworkTables.NewRow addLine(MatrixRow source, String from, String to, FlowRange range) {
        String name = tables.unique("line", from + "-" + to);
        if (!range.allowsNoFlow()) {
            reading.refuse(
                    source.at(),
                    "The limits of " + name
                            + " (RATE_A, ANGMIN and ANGMAX, or mpc.dcline's PMIN) force a flow on it, which is not supported. Widen them.");
        }
        NetworkTables.NewRow line =
                tables.add("lines").set("line", name).set("from", from).set("to", to);
        range.writeTo(line);
        return line;
    }

    private void report() {
        List<String> sentences = new ArrayList<>(List.of(
                script.file().name() + " was read as a DC optimal power flow over one hour, with "
                        + ImportContext.count(tables.size("nodes"), "node") + ", "
                        + ImportContext.count(tables.size("plants"), "plant")
                        + " and " + ImportContext.count(tables.size("lines"), "line")
                        + ". Voltages, reactive power, losses and start-up costs play no part in that.",
                "Pd and Gs became fixed demand at " + ImportContext.count(tables.size("demand"), "node") + ".",
                convention == Susceptance.PGLIB
                        ? "Susceptance is x / (r^2 + x^2), without taps and phase shifts, as in PGLib-OPF. MATPOWER's own convention is an option."
                        : "Susceptance is 1 / (x * tap), with phase shifts, as in MATPOWER."));
        if (limitedByAngle > 0) {
            sentences.add("On " + ImportContext.count(limitedByAngle, "line")
                    + " the limit on the angle difference is tighter than RATE_A, and became the capacity.");
        }
        if (outOfService + isolated.size() > 0) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "Buses, generators and branches that are out of service were left out: %,d in all.",
                    outOfService + isolated.size()));
        }
        sentences.forEach(reading::converted);
    }
}
