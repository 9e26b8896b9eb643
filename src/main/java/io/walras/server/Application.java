package io.walras.server;

import com.zaxxer.hikari.HikariDataSource;
import io.walras.database.Database;
import io.walras.server.proxy.ProxyValve;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;

/** The services, which a web process and a worker both have. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@AutoConfigurationPackage(basePackages = "io.walras")
@ComponentScan({"io.walras.database", "io.walras.access", "io.walras.workspace", "io.walras.runs", "io.walras.analysis"
})
@EnableJpaRepositories("io.walras.access")
@Import({Application.Web.class, HealthFile.class})
class Application {
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Database database) {
        HikariDataSource pool = new HikariDataSource();
        pool.setDataSource(database.unpooled());
        return pool;
    }

    /** The pages and the API. */
    @Configuration(proxyBeanMethods = false)
    @Profile("web")
    @ComponentScan({"io.walras.ui", "io.walras.api"})
    @Import({PageSecurity.class, ProxyValve.class, FirstSignIn.class})
    static class Web {}
}
