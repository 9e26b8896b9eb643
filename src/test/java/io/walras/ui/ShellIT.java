package io.walras.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.testing.ApiClient;
import io.walras.testing.Person;
import io.walras.testing.Tab;
import io.walras.testing.TestServer;
import org.junit.jupiter.api.Test;

class ShellIT {
    @Test
    void anUnknownAddressGetsAPlainPageInTheShell() {
        try (Tab tab = Tab.anonymous()) {
            tab.open("/nowhere?tab=map").shows("Forgot your password?");
            tab.screenshot("sign-in");
            tab.assertAccessible();
            tab.fillSignIn(Person.create("Ada Lovelace").username(), Person.PASSWORD);

            tab.shows("There is no page at this address");
            tab.screenshot("not-found");
            tab.assertAccessible();
            assertThat(tab.page().url()).isEqualTo(TestServer.url("/nowhere?tab=map"));
        }
        try (Tab tab = Tab.signedIn(Person.create("Ada Lovelace"))) {
            tab.open("/nowhere").phone().dark(true).screenshot("not-found-phone");
        }
    }

    @Test
    void api() {
        Person ada = Person.create("Ada");
        ApiClient.signIn(TestServer.url(""), ada.username(), Person.PASSWORD)
                .get("/teams")
                .expect(200);
        ApiClient.anonymous().get("/teams").expect(401);
        ApiClient.anonymous().get("/actuator/health").expect(200);
        ApiClient.anonymous().get("/v3/api-docs").expect(200);
        ada.api().get("/nothing").expect(404);
    }
}
