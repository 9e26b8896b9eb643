package io.walras.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.ApiTokens;
import io.walras.access.ShareLinks;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every route of the API against every kind of caller. A route that is not listed here fails the test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiRightsIT {
    /** These concern the caller alone, and have tests of their own. */
    private static final Set<String> PERSONAL = Set.of("GET /teams", "GET /tokens", "DELETE /tokens/{id}");

    private static final String SIGN_IN = "POST /tokens";
    private static final List<String> LISTS = List.of("GET /scenarios", "GET /runs", "GET /sweeps", "GET /studies");

    private final Person owner = Person.create("Owner");
    private final Map<TeamRole, ApiClient> members = new EnumMap<>(Map.of(
            TeamRole.VIEWER,
                    Person.create("Viewer").join(owner.team(), TeamRole.VIEWER).api(),
            TeamRole.EDITOR,
                    Person.create("Editor").join(owner.team(), TeamRole.EDITOR).api(),
            TeamRole.OWNER, owner.api()));
    private final Study study = new Study(members.get(TeamRole.OWNER));
    private final Map<String, ApiClient> strangers = Map.of(
            "a stranger",
            Person.create("Stranger").api(),
            "an admin",
            TestServer.admin().api(),
            "a former member",
            formerMember());
    private final Map<String, ApiClient> nobodies = Map.of(
            "no token", ApiClient.anonymous(), "a revoked token", revokedToken(), "a read-only link", linkAsToken());

    record Route(String name, TeamRole needed, Object body) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Route read(String path) {
        return new Route("GET " + path, TeamRole.VIEWER, null);
    }

    private static Route write(String name, Object body) {
        return new Route(name, TeamRole.EDITOR, body);
    }

    static List<Route> routes() {
        return List.of(
                write("POST /scenarios", null),
                read("/scenarios/{id}"),
                write("PATCH /scenarios/{id}", Map.of("name", Study.NAME + " renamed")),
                write("DELETE /scenarios/{id}", null),
                write("POST /scenarios/{id}/restore", null),
                read("/scenarios/{id}/export.zip"),
                read("/scenarios/{id}/export.xlsx"),
                read("/scenarios/{id}/tables/{table}"),
                write("PATCH /scenarios/{id}/tables/{table}", Map.of("rows", List.of(Map.of("node", "Mill")))),
                write("POST /scenarios/{id}/calibrate", "{}"),
                read("/scenarios/{id}/fit"),
                write("POST /scenarios/{id}/runs", "{}"),
                write("POST /scenarios/{id}/sweeps", Study.SWEEP),
                read("/runs/{id}"),
                read("/runs/{id}/findings"),
                read("/runs/{id}/indicators"),
                read("/runs/{id}/tables"),
                read("/runs/{id}/tables/{name}.csv"),
                read("/runs/{id}/drivers.csv"),
                read("/runs/{id}/search"),
                write("POST /runs/{id}/stop", null),
                write("POST /runs/{id}/cancel", null),
                write("DELETE /runs/{id}", null),
                write("POST /scenarios/{id}/studies", Study.SAMPLE),
                read("/studies/{id}"),
                read("/studies/{id}/tables/{name}.csv"),
                write("POST /studies/{id}/cancel", null),
                write("DELETE /studies/{id}", null),
                read("/sweeps/{id}"),
                read("/sweeps/{id}/runs"),
                read("/sweeps/{id}/runs.csv"),
                write("POST /sweeps/{id}/cancel", null),
                write("DELETE /sweeps/{id}", null));
    }

    @Test
    void everyRouteIsListed() {
        Stream<String> served = TestServer.context()
                .getBean(
                        "requestMappingHandlerMapping",
                        org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .filter(route -> route.getValue().getBeanType().getName().startsWith("io.walras."))
                .map(Map.Entry::getKey)
                .flatMap(route -> route.getPatternValues().stream()
                        .filter(path -> !path.equals("/error"))
                        .map(path ->
                                route.getMethodsCondition().getMethods().stream()
                                                .map(Enum::name)
                                                .collect(joining("|")) + " " + path.replace("/api/v1", "")));

        assertThat(served)
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                routes().stream().map(Route::name),
                                PERSONAL.stream(),
                                LISTS.stream(),
                                Stream.of(SIGN_IN))
                        .flatMap(names -> names)
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("routes")
    void onlyMembersInTheRightRoleGetThrough(Route route) {
        Study target = targetOf(route);
        nobodies.forEach((who, api) ->
                assertThat(call(route, api, target).status()).as(who).isEqualTo(401));
        strangers.forEach((who, api) -> {
            ApiClient.Response response = call(route, api, target);
            assertThat(response.status()).as(who).isEqualTo(404);
            assertThat(response.text()).as(who).doesNotContain(Study.NAME);
        });
        members.forEach((role, api) -> {
            if (role.atLeast(route.needed())) {
                ApiClient.Response response = call(route, api, targetOf(route));
                assertThat(response.status()).as("%s got %s", role, response).isBetween(200, 204);
            } else {
                assertThat(call(route, api, target).status()).as("%s", role).isEqualTo(403);
            }
        });
    }

    @Test
    void listsHoldATeamsWorkForItsMembersAlone() {
        study.run();
        study.sweep();
        study.sample();
        for (String list : LISTS) {
            String path = list.substring("GET ".length());
            members.forEach((role, api) -> assertThat(api.get(path).expect(200).text())
                    .as("%s for %s", list, role)
                    .contains(study.scenario()));
            strangers.forEach((who, api) -> Stream.of("", "?scenario=" + study.scenario(), "?sweep=" + study.sweep())
                    .forEach(query -> assertThat(api.get(path + query).text())
                            .as("%s for %s", list + query, who)
                            .doesNotContain(study.scenario(), Study.NAME)));
        }
        Stream.concat(LISTS.stream(), PERSONAL.stream())
                .forEach(name -> nobodies.values()
                        .forEach(api -> call(new Route(name, TeamRole.VIEWER, null), api, study)
                                .expect(401)));
    }

    @Test
    void aStrangerCannotBuildOnAnotherTeamsScenario() {
        strangers
                .values()
                .forEach(api -> api.upload("/scenarios", Map.of("parent", study.scenario()), "variant.zip", Study.zip())
                        .expect(404));
    }

    /** What a call may change is made afresh for it. */
    private Study targetOf(Route route) {
        if (route.needed() == TeamRole.VIEWER) {
            return study;
        }
        Study fresh = new Study(members.get(TeamRole.OWNER));
        if (route.name().endsWith("/restore")) {
            members.get(TeamRole.OWNER).delete("/scenarios/" + fresh.scenario()).expect(204);
        }
        return fresh;
    }

    private ApiClient.Response call(Route route, ApiClient api, Study target) {
        if (route.name().equals("POST /scenarios")) {
            return api.upload("/scenarios", Map.of("team", owner.team().toString()), "barley.zip", Study.zip());
        }
        String method = route.name().substring(0, route.name().indexOf(' '));
        String path = route.name().substring(method.length() + 1);
        String id = target.idFor(path);
        String query = path.endsWith("drivers.csv") ? "?of=summary.welfare" : "";
        return api.send(
                method,
                path.replace("{id}", id)
                                .replace("{table}", "nodes")
                                .replace("{name}", path.startsWith("/studies") ? "spread" : "prices")
                        + query,
                route.body());
    }

    private ApiClient formerMember() {
        Person leaver = Person.create("Leaver").join(owner.team(), TeamRole.OWNER);
        ApiClient api = leaver.api();
        api.get("/runs/" + study.run()).expect(200);
        TestServer.bean(Teams.class)
                .remove(owner.caller(), owner.team(), leaver.caller().id());
        return api;
    }

    private ApiClient revokedToken() {
        ApiTokens tokens = TestServer.bean(ApiTokens.class);
        ApiTokens.Issued issued = tokens.issue(owner.caller(), "lost");
        tokens.revoke(owner.caller(), issued.id());
        return new ApiClient(TestServer.url(""), issued.token());
    }

    private ApiClient linkAsToken() {
        ShareLinks.Link link = owner.share(UUID.fromString(study.run()));
        return new ApiClient(TestServer.url(""), link.token());
    }
}
