package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's new agent is one file and a line in the list. This compiles just that, and runs it. */
class NewAgentTest {
    @Test
    void theManualsAgentHasItsTablesResultsChartsAndExplanations(@TempDir Path folder) throws Exception {
        Matcher example =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("docs/extending.md")));
        assertThat(example.find()).isTrue();
        Path agent = Files.writeString(folder.resolve("Fisheries.java"), example.group(1));
        Path list = Files.writeString(
                folder.resolve("AgentTypes.java"),
                Files.readString(Path.of("src/main/java/io/walras/engine/AgentTypes.java"))
                        .replace("new Herds(),", "new Herds(), new io.walras.sectors.food.Fisheries(),"));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classPath,
                                "-d",
                                folder.toString(),
                                agent.toString(),
                                list.toString()))
                .isZero();

        List<URL> entries = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        try (var loader = new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            ((Runnable) loader.loadClass(Fishing.class.getName())
                            .getConstructor()
                            .newInstance())
                    .run();
        }
    }

    /** Runs in the product with the new agent. */
    public static final class Fishing implements Runnable {
        @Override
        public void run() {
            // A fish left in the sea becomes two, so the first price is twice the second, before the cost of 4.
            Answer answer = Sketch.trading("cod", "Port")
                    .with("""
                    # periods
                    period
                    1
                    2
                    # demand
                    place,commodity,intercept,slope
                    Port,cod,104,1
                    # fisheries
                    fishery,node,commodity,initial,growth,cost
                    Bank,Port,cod,50,1,4
                    """)
                    .solve()
                    .hasPrices(44, 24)
                    .has("catches", "catch", 60, 80)
                    .has("catches", "stock", 40, 0);
            assertThat(answer.why("1", "value of fish", "Bank", "cod"))
                    .containsExactly("price at Port 44", "fishing cost -4");
            assertThat(Engine.resultCatalog().measure("catches", "catch").charts())
                    .hasSize(1);
        }
    }
}
