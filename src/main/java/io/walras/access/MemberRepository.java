package io.walras.access;

import java.util.List;
import java.util.Optional;

interface MemberRepository extends EntityRepository<Member> {
    List<Member> findByAccount(Account account);

    List<Member> findByTeam(Team team);

    Optional<Member> findByTeamAndAccount(Team team, Account account);

    long countByTeamAndRole(Team team, TeamRole role);
}
