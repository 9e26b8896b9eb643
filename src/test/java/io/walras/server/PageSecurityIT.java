package io.walras.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import io.walras.access.Accounts;
import io.walras.access.Profile;
import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import java.net.URI;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;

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

    private static String endOfOpenIdSignIn() {
        try (Tab tab = Tab.anonymous()) {
            return tab.page()
                    .request()
                    .get(TestServer.url("/oauth2/authorization/openid"))
                    .url()
                    .replace(TestServer.url(""), "");
        }
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(TestServer.url(path))).header("Accept", "text/html");
    }
}
