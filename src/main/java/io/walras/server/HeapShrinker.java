package io.walras.server;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Has the JVM hand back memory that it no longer needs, which by default it keeps. This is done here rather than by
 * the launcher's flags, so that it holds for {@code java -jar} too. A flag that the operator has set is left alone.
 */
final class HeapShrinker {
    private static final Logger LOG = LoggerFactory.getLogger(HeapShrinker.class);

    private HeapShrinker() {}

    static void shrink() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            setUnlessChosen(jvm, "MinHeapFreeRatio", "20");
            setUnlessChosen(jvm, "MaxHeapFreeRatio", "40");
            // Collect after a minute without a collection, as happens only at rest.
            setUnlessChosen(jvm, "G1PeriodicGCInterval", "60000");
            System.gc();
            // What the compiler used while starting is free by now, but still held by the C library.
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "systemTrimNativeHeap",
                            null,
                            null);
        } catch (IllegalArgumentException | JMException e) {
            LOG.debug("This JVM cannot be told to hand back memory", e);
        }
    }

    private static void setUnlessChosen(HotSpotDiagnosticMXBean jvm, String flag, String value) {
        if (jvm.getVMOption(flag).getOrigin() == com.sun.management.VMOption.Origin.DEFAULT) {
            jvm.setVMOption(flag, value);
        }
    }
}
