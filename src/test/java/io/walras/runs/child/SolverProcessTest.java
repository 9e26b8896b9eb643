package io.walras.runs.child;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SolverProcessTest {
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "It reads /proc")
    void aChildYieldsTheProcessorByItsNiceness() throws IOException {
        ProcessHandle self = ProcessHandle.current();
        List<ProcessHandle> others = self.children().toList();
        int wanted = Math.min(19, niceness(self) + 5);

        SolverProcess child = SolverProcess.start(64, 5);
        try {
            ProcessHandle started = self.children()
                    .filter(one -> !others.contains(one))
                    .findFirst()
                    .orElseThrow();
            await().untilAsserted(() -> assertThat(niceness(started)).isEqualTo(wanted));
        } finally {
            child.kill();
        }
    }

    private static int niceness(ProcessHandle process) throws IOException {
        String stat = Files.readString(Path.of("/proc", Long.toString(process.pid()), "stat"));
        return Integer.parseInt(StringUtils.split(StringUtils.substringAfterLast(stat, ')'))[16]);
    }
}
