package io.walras.access;

interface TeamRepository extends EntityRepository<Team> {}
