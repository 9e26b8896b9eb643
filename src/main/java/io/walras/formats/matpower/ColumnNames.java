package io.walras.formats.matpower;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The constants that MATPOWER's idx_ functions give, in the order in which they give them. */
final class ColumnNames {
    private static final Pattern CONSTANT = Pattern.compile("(\\w+)(?:=(\\d+))?");

    /** Each is one more than the one before, unless it says otherwise. */
    static final Map<String, Map<String, Integer>> BY_FUNCTION = Map.of(
            "idx_bus",
            number("PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q"
                    + " MU_VMAX MU_VMIN"),
            "idx_brch",
            number("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST"
                    + " ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX"),
            "idx_gen",
            number("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11"
                    + " PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"),
            "idx_cost",
            number("PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST"));

    private ColumnNames() {}

    private static Map<String, Integer> number(String names) {
        Map<String, Integer> constants = new LinkedHashMap<>();
        int value = 0;
        for (var constant : CONSTANT.matcher(names).results().toList()) {
            value = constant.group(2) == null ? value + 1 : Integer.parseInt(constant.group(2));
            constants.put(constant.group(1), value);
        }
        return constants;
    }
}
