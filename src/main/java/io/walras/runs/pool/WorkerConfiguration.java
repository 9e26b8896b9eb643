package io.walras.runs.pool;

import io.walras.database.Environment;
import io.walras.runs.child.Solvers;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class WorkerConfiguration {
    @Bean
    WorkerLimits workerLimits(Environment environment, @Value("${walras.workers}") int slots) {
        return WorkerLimits.read(environment, slots);
    }

    @Bean
    Solvers solvers(WorkerLimits limits, @Value("${walras.solver-niceness:0}") int niceness) {
        return new Solvers(limits.megabytes(), niceness);
    }
}
