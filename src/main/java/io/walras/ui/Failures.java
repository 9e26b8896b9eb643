package io.walras.ui;

import io.walras.access.RefusedException;
import io.walras.database.Database;
import io.walras.tables.BadInputException;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Words for a failure. A refusal speaks for itself; anything else goes to the log, and the user is told so. */
final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private Failures() {}

    static Optional<RefusedException> refusalIn(Throwable failure) {
        return Optional.ofNullable(ExceptionUtils.throwableOfType(failure, RefusedException.class));
    }

    static String explain(Throwable failure) {
        return refusalIn(failure)
                .map(RefusedException::getMessage)
                .or(() -> Optional.ofNullable(ExceptionUtils.throwableOfType(failure, BadInputException.class))
                        .map(BadInputException::getMessage))
                .orElseGet(() -> {
                    String reference = UUID.randomUUID().toString().substring(0, 8);
                    LOG.error("A page failed (reference {})", reference, failure);
                    return Database.isAway(failure)
                            ? Database.AWAY
                            : "Something went wrong on the server. Try again; if it goes on, give an admin the reference "
                                    + reference + ", which is in the log.";
                });
    }
}
