package io.walras.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Slows the guessing of passwords. Only wrong ones count. The tightest limit is on a username from one address, so
 * that a stranger's guesses do not soon lock its owner out; looser ones cover many addresses and many usernames.
 *
 * <p>Each limit is a leaky bucket, kept in the database as the time when it will be empty, so that all web processes
 * share it and a restart does not reset it.
 */
final class Throttle {
    private final JdbcClient jdbc;
    private final LoadingCache<String, Object> turns =
            Caffeine.newBuilder().weakValues().build(username -> new Object());

    /** Allows a burst of wrong passwords, and after it one every so many seconds. */
    private record Bucket(String name, int burst, int seconds) {
        /** People type their password as the username too. */
        String key() {
            return Secrets.hash(name);
        }
    }

    Throttle(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Runs the check, which gives nothing for a wrong password, unless a limit has been reached. */
    <T> Optional<T> attempt(String username, String address, Supplier<Optional<T>> check) {
        List<Bucket> buckets = List.of(
                new Bucket("pair " + address + " " + username, 5, 30),
                new Bucket("username " + username, 30, 20),
                new Bucket("address " + address, 100, 3));
        // One guess at a time for a username, or many sent at once would all pass before the first had counted.
        // Guesses that pass together in several processes overfill the bucket, and the wait grows to match.
        synchronized (turns.get(username)) {
            double wait =
                    buckets.stream().mapToDouble(this::secondsUntilRoom).max().orElseThrow();
            if (wait > 0) {
                throw new ThrottledException((long) Math.ceil(wait));
            }
            Optional<T> result = check.get();
            if (result.isEmpty()) {
                buckets.forEach(this::fill);
                forgetEmptyBuckets();
            }
            return result;
        }
    }

    private double secondsUntilRoom(Bucket bucket) {
        double untilEmpty = jdbc.sql("select extract(epoch from empty_at - now()) from password_throttle where key = ?")
                .param(bucket.key())
                .query(Double.class)
                .optional()
                .orElse(0.0);
        return untilEmpty - (bucket.burst() - 1) * bucket.seconds();
    }

    private void fill(Bucket bucket) {
        jdbc.sql("""
                        insert into password_throttle as bucket values (:key, now() + make_interval(secs => :seconds))
                        on conflict (key) do update
                        set empty_at = greatest(bucket.empty_at, now()) + make_interval(secs => :seconds)""")
                .param("key", bucket.key())
                .param("seconds", bucket.seconds())
                .update();
    }

    private void forgetEmptyBuckets() {
        jdbc.sql("""
                        delete from password_throttle where key in
                            (select key from password_throttle where empty_at < now() for update skip locked)""").update();
    }
}
