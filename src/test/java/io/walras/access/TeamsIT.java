package io.walras.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.testing.Person;
import io.walras.testing.TestServer;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;

class TeamsIT {
    private final Teams teams = TestServer.bean(Teams.class);
    private final Rights rights = TestServer.bean(Rights.class);
    private final Invitations invitations = TestServer.bean(Invitations.class);
    private final Person ada = Person.create("Ada");
    private final Person ben = Person.create("Ben");
    private final UUID team = teams.create(ada.caller(), "Grain");

    @Test
    void aStrangerFindsNothingAndAViewerIsForbiddenToEdit() {
        assertThatThrownBy(() -> rights.require(ben.caller(), team, TeamRole.VIEWER))
                .isInstanceOf(NotFoundException.class);

        teams.add(ada.caller(), team, ben.username(), TeamRole.VIEWER);

        assertThat(rights.require(ben.caller(), team, TeamRole.VIEWER)).isEqualTo(ben.caller());
        assertThatThrownBy(() -> rights.require(ben.caller(), team, TeamRole.EDITOR))
                .isInstanceOf(ForbiddenException.class)
                .hasMessage("This needs an editor of the team, and you are a viewer. Ask an owner.");
    }

    @Test
    void anAdminManagesATeamWithoutReadingItsWork() {
        Caller admin = TestServer.admin().caller();

        teams.add(admin, team, ben.username(), TeamRole.EDITOR);

        assertThat(teams.members(admin, team))
                .extracting(Teams.Seat::role)
                .containsExactly(TeamRole.OWNER, TeamRole.EDITOR);
        assertThat(rights.allows(admin, team, TeamRole.VIEWER)).isFalse();
    }

    @Test
    void onlyOwnersManageMembersThoughAnyoneMayLeave() {
        ben.join(team, TeamRole.EDITOR);
        Caller editor = ben.caller();

        assertThat(List.<ThrowableAssert.ThrowingCallable>of(
                        () -> teams.rename(editor, team, "Mine"),
                        () -> teams.add(editor, team, "admin", TeamRole.VIEWER),
                        () -> teams.setRole(editor, team, ben.caller().id(), TeamRole.OWNER),
                        () -> teams.remove(editor, team, ada.caller().id()),
                        () -> invitations.create(editor, team, TeamRole.VIEWER),
                        () -> invitations.pending(editor, team)))
                .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(ForbiddenException.class));

        teams.remove(editor, team, ben.caller().id());
        assertThat(teams.of(editor)).extracting(Membership::name).containsExactly("Ben's team");
    }

    @Test
    void aTeamKeepsAnOwnerAndEveryoneKeepsTheirOwnTeam() {
        assertThatThrownBy(() -> teams.setRole(ada.caller(), team, ada.caller().id(), TeamRole.EDITOR))
                .hasMessageContaining("needs an owner");

        ben.join(ada.team(), TeamRole.OWNER);
        assertThatThrownBy(() ->
                        teams.remove(ben.caller(), ada.team(), ada.caller().id()))
                .hasMessageContaining("Ada's own team");
    }

    @Test
    void twoOwnersLeavingAtOnceLeaveOne() {
        ben.join(team, TeamRole.OWNER);

        List<CompletableFuture<Boolean>> left = Stream.of(ada.caller(), ben.caller())
                .map(owner -> CompletableFuture.runAsync(
                                () -> teams.remove(owner, team, owner.id()), task -> new Thread(task).start())
                        .handle((done, refusal) -> refusal == null))
                .toList();

        assertThat(left).extracting(CompletableFuture::join).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void aTeamIsFoundByIdOrNameAmongTheCallersOwn() {
        assertThat(teams.find(ada.caller(), null)).isEqualTo(ada.team());
        assertThat(teams.find(ada.caller(), "grain")).isEqualTo(team);
        assertThat(teams.find(ada.caller(), team.toString())).isEqualTo(team);
        assertThatThrownBy(() -> teams.find(ben.caller(), team.toString())).isInstanceOf(NotFoundException.class);
    }

    @Test
    void anInvitationWorksOnceAndSurvivesARefusedForm() {
        String token = invitations.create(ada.caller(), team, TeamRole.VIEWER);

        assertThatThrownBy(() -> invitations.register(token, new NewAccount(ben.username(), "", Person.PASSWORD)))
                .hasMessageContaining("is taken");
        Login newcomer = invitations.register(token, new NewAccount("Zoë", "", Person.PASSWORD));

        assertThat(teams.of(newcomer.user())).contains(new Membership(team, "Grain", TeamRole.VIEWER));
        assertThat(rights.isAdmin(newcomer.user())).isFalse();
        assertThatThrownBy(() -> invitations.accept(ben.caller(), token)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void anInvitationEndsWhenWithdrawnOrExpiredOrWithItsMakersRights() {
        String withdrawn = invitations.create(ada.caller(), team, TeamRole.VIEWER);
        invitations.revoke(
                ada.caller(),
                team,
                invitations.pending(ada.caller(), team).get(0).id());
        String expired = invitations.create(ada.caller(), team, TeamRole.VIEWER);
        TestServer.database()
                .jdbc()
                .sql("update invitations set expires_at = now() where team_id = ?")
                .param(team)
                .update();
        String bens = invitations.create(ben.join(team, TeamRole.OWNER).caller(), team, TeamRole.OWNER);
        teams.remove(ada.caller(), team, ben.caller().id());

        assertThat(List.of(withdrawn, expired, bens))
                .allSatisfy(token -> assertThatThrownBy(() -> invitations.accept(ben.caller(), token))
                        .isInstanceOf(NotFoundException.class));
    }

    @Test
    void aReadOnlyLinkOpensOneSubjectUntilItIsRevokedOrExpires() {
        ShareLinks links = TestServer.bean(ShareLinks.class);
        UUID run = UUID.randomUUID();
        ShareLinks.Link link = links.create(ada.caller(), team, run, null);
        Caller visitor = links.open(link.token());

        rights.requireRead(visitor, team, run);
        assertThatThrownBy(() -> rights.requireRead(visitor, team, UUID.randomUUID()))
                .isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> rights.require(visitor, team, TeamRole.VIEWER)).isInstanceOf(NotFoundException.class);

        links.revoke(ada.caller(), link.id());
        assertThatThrownBy(() -> rights.requireRead(visitor, team, run)).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> links.open(link.token())).isInstanceOf(NotFoundException.class);
        String expired = links.create(ada.caller(), team, run, Instant.now()).token();
        assertThatThrownBy(() -> links.open(expired)).isInstanceOf(NotFoundException.class);
    }

    @Test
    void aLinkMadeInAnotherTeamOpensNothingOfThisOne() {
        ShareLinks links = TestServer.bean(ShareLinks.class);
        UUID run = UUID.randomUUID();
        ben.join(team, TeamRole.VIEWER);

        assertThatThrownBy(() -> links.create(ben.caller(), team, run, null)).isInstanceOf(ForbiddenException.class);
        Caller visitor =
                links.open(links.create(ben.caller(), ben.team(), run, null).token());
        assertThatThrownBy(() -> rights.requireRead(visitor, team, run)).isInstanceOf(NotFoundException.class);
    }
}
