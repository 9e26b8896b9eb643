FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /var/lib/walras --create-home walras
COPY --from=build /source/target/app /opt/walras
USER 10001
WORKDIR /var/lib/walras
ENV WALRAS_HOME=/var/lib/walras WALRAS_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/walras/walras.jar"]
