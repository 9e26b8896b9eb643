package io.walras.access;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Read-only links to one subject of a team, such as a run, for people with no account. */
@Service
@Transactional
public class ShareLinks {
    private final ShareLinkRepository links;
    private final AccountRepository accounts;
    private final Rights rights;

    public record Link(
            UUID id,
            String token,
            String createdBy,
            Instant createdAt,
            @Nullable Instant expiresAt) {}

    ShareLinks(ShareLinkRepository links, AccountRepository accounts, Rights rights) {
        this.links = links;
        this.accounts = accounts;
        this.rights = rights;
    }

    /** The link opens the subject only if the subject is this team's: {@link Rights#requireRead} compares both. */
    public Link create(Caller caller, UUID team, UUID subject, @Nullable Instant expiresAt) {
        Caller.User editor = rights.require(caller, team, TeamRole.EDITOR);
        return describe(links.saveAndFlush(new ShareLink(team, subject, editor.id(), expiresAt)));
    }

    /** The links that still work, oldest first. */
    public List<Link> list(Caller caller, UUID team, UUID subject) {
        rights.require(caller, team, TeamRole.EDITOR);
        return links.findByTeamIdAndSubjectIdOrderByCreatedAt(team, subject).stream()
                .filter(ShareLink::isLive)
                .map(this::describe)
                .toList();
    }

    public void revoke(Caller caller, UUID id) {
        ShareLink link = links.require(id);
        rights.require(caller, link.teamId, TeamRole.EDITOR);
        links.delete(link);
        rights.announceChange(id);
    }

    public Caller.Visitor open(String token) {
        return Optional.of(token)
                .filter(Secrets::isWellFormed)
                .flatMap(links::findByToken)
                .filter(ShareLink::isLive)
                .map(link -> new Caller.Visitor(link.id, link.subjectId))
                .orElseThrow(() -> new NotFoundException("This link has expired or was withdrawn. Ask for a new one."));
    }

    /** Until when the visitor's link works: {@link Instant#MAX} if it never expires, {@link Instant#MIN} if revoked. */
    public Instant end(Caller.Visitor visitor) {
        return links.findById(visitor.link())
                .map(link -> requireNonNullElse(link.expiresAt, Instant.MAX))
                .orElse(Instant.MIN);
    }

    @EventListener
    void follow(Handover handover) {
        links.findByTeamId(handover.from()).stream()
                .filter(link -> handover.subjects().contains(link.subjectId))
                .forEach(link -> link.teamId = handover.to());
    }

    private Link describe(ShareLink link) {
        String maker = accounts.require(link.createdBy).name;
        return new Link(link.id, link.token, maker, link.createdAt, link.expiresAt);
    }
}
