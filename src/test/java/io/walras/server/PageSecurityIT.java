package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import io.walras.access.Accounts;
import io.walras.access.Caller;
import io.walras.access.ForbiddenException;
import io.walras.access.Profile;
import io.walras.access.Teams;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageSecurityIT {
    @Test
    void pagesCarrySecurityHeaders() {
        ApiClient.Response page = ApiClient.exchange(request("/login")).expect(200);

        assertThat(page.header("Content-Security-Policy")).contains("default-src 'self'", "frame-ancestors 'self'");
        assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(page.header("Referrer-Policy")).isEqualTo("strict-origin-when-cross-origin");
        assertThat(page.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
    }

    @Test
    void behindATlsProxyCookiesAreSecureAndAddressesAreThePublicOnes() {
        ApiClient.Response redirect = ApiClient.exchange(
                request("/teams").header("X-Forwarded-Proto", "https").header("X-Forwarded-Host", "walras.example"));

        assertThat(redirect.header("Set-Cookie")).contains("Secure");
        assertThat(redirect.header("Strict-Transport-Security")).contains("max-age");
        assertThat(redirect.header("Location")).isEqualTo("https://walras.example/login");
    }

    @Test
    void forwardedIsHeededAndItsPortKept() {
        ApiClient.Response redirect = ApiClient.exchange(
                request("/teams").header("Forwarded", "for=192.0.2.7;proto=https;host=\"walras.example:9443\""));

        assertThat(redirect.header("Set-Cookie")).contains("Secure");
        assertThat(redirect.header("Location")).isEqualTo("https://walras.example:9443/login");
        assertThat(ApiClient.exchange(request("/teams")).header("Location")).isEqualTo(TestServer.url("/login"));
    }

    @Test
    void wrongPasswordsCountAgainstTheAddressThatTheProxySaw() {
        // Too long to be right, so no time goes on hashing it.
        String guess = "{\"username\": \"behind-a-proxy\", \"password\": \"" + "x".repeat(80) + "\"}";
        Function<String, Integer> tryFrom = chain -> ApiClient.exchange(request("/api/v1/tokens")
                        .setHeader("Accept", "application/json")
                        .header("Content-Type", "application/json")
                        .header("X-Forwarded-For", chain)
                        .POST(HttpRequest.BodyPublishers.ofString(guess)))
                .status();

        assertThat(IntStream.range(0, 6).mapToObj(n -> tryFrom.apply("192.0.2." + n + ", 10.1.1.1")))
                .containsExactly(401, 401, 401, 401, 401, 429);
        assertThat(tryFrom.apply("10.1.1.2")).isEqualTo(401);
    }

    @Test
    void aSignInWithoutTheFormsCsrfTokenSignsNobodyIn() {
        Person ada = Person.create("Ada");
        try (Tab tab = Tab.anonymous()) {
            FormData form = FormData.create().set("username", ada.username()).set("password", Person.PASSWORD);
            tab.page()
                    .request()
                    .post(TestServer.url("/login"), RequestOptions.create().setForm(form));

            assertThat(tab.page().request().get(TestServer.url("/teams")).url()).endsWith("/login");
        }
    }

    @Test
    void theApiIgnoresASessionCookie() {
        try (Tab tab = Tab.signedIn(Person.create("Ada"))) {
            assertThat(tab.page().request().get(TestServer.url("/api/v1/teams")).status())
                    .isEqualTo(401);
        }
    }

    @Test
    void openIdMakesAnAccountOnceAndNeverTakesOverAnother() {
        Person ada = Person.create("Ada");
        TestServer.provider().vouchFor("subject-1", ada.username(), "Another Ada");
        try (Tab tab = Tab.anonymous()) {
            tab.open("/account?from=link")
                    .page()
                    .getByText("Sign in through your organisation")
                    .click();

            tab.shows("You sign in as " + ada.username() + "-2.").shows("Another Ada");
            assertThat(tab.page().url()).isEqualTo(TestServer.url("/account?from=link"));
        }

        TestServer.provider().vouchFor("subject-1", "renamed", "Another Ada");
        assertThat(endOfOpenIdSignIn()).isEqualTo("/");
        assertThat(TestServer.bean(Accounts.class).list(TestServer.admin().caller()))
                .extracting(Profile::username)
                .doesNotContain("renamed");
    }

    @Test
    void openIdRefusesAnotherClientsTokenAndADeactivatedAccount() {
        TestServer.provider().vouchFor("subject-2", "leaver", "Leaver");
        assertThat(endOfOpenIdSignIn()).isEqualTo("/");

        TestServer.provider().addressTo("another client");
        assertThat(endOfOpenIdSignIn()).isEqualTo("/login?error=provider");

        TestServer.database()
                .jdbc()
                .sql("update accounts set active = false where username = 'leaver'")
                .update();
        TestServer.provider().vouchFor("subject-2", "leaver", "Leaver");
        assertThat(endOfOpenIdSignIn()).isEqualTo("/login?error=provider");
    }

    @ParameterizedTest
    @CsvSource({"ES256, /", "PS256, /", "RS512, /login?error=provider", "none, /login?error=provider"})
    void openIdTakesTheSignaturesThatTheProviderLists(String algorithm, String end) {
        TestServer.provider().vouchFor("subject-3", "signer", "Signer");
        TestServer.provider().signWith(algorithm);

        assertThat(endOfOpenIdSignIn()).isEqualTo(end);
    }

    @Test
    void anAdminRelinksAChangedSubjectAndSigningOutEndsTheProvidersSession() {
        TestServer.provider().vouchFor("old subject", "mover", "Mover");
        endOfOpenIdSignIn();
        TestServer.provider().vouchFor("new subject", "mover", "Mover");
        endOfOpenIdSignIn();

        try (Tab tab = Tab.signedIn(TestServer.admin())) {
            tab.open("/accounts").button("Manage mover").click();
            tab.page().getByText("Relink sign-in").click();
            tab.field("Their new account").click();
            tab.page().getByRole(AriaRole.OPTION).getByText("Mover (mover-2)").click();
            tab.screenshot("relink");
            tab.button("Relink").click();
            tab.shows("Their next sign-in leads to mover.");
        }
        Caller admin = TestServer.admin().caller();
        List<Profile> both = TestServer.bean(Accounts.class).list(admin).stream()
                .filter(account -> account.name().equals("Mover"))
                .toList();
        assertThat(both).extracting(Profile::active).containsExactly(true, false);
        Caller mover = new Caller.User(both.get(0).id(), "Mover");
        assertThat(TestServer.bean(Teams.class).of(mover)).hasSize(2);
        assertThatThrownBy(() -> TestServer.bean(Accounts.class)
                        .relink(mover, both.get(1).id(), both.get(0).id()))
                .isInstanceOf(ForbiddenException.class);

        try (Tab tab = Tab.anonymous()) {
            tab.page().request().get(TestServer.url("/oauth2/authorization/openid"));
            tab.open("/account").shows("You sign in as mover.");
            tab.page().getByLabel("Account menu").last().click();
            tab.page().getByText("Sign out").click();

            tab.shows("Sign in through your organisation");
            assertThat(tab.page().url()).isEqualTo(TestServer.url("/login"));
            assertThat(TestServer.provider().signedOut()).isEqualTo("new subject");
        }
    }

    private static String endOfOpenIdSignIn() {
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        return browser.sendAsync(
                        request("/oauth2/authorization/openid").build(), HttpResponse.BodyHandlers.discarding())
                .join()
                .uri()
                .toString()
                .replace(TestServer.url(""), "");
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(TestServer.url(path))).header("Accept", "text/html");
    }
}
