package io.walras.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Slows the guessing of passwords. Only wrong ones count. The tightest limit is on a username from one address, so
 * that a stranger's guesses do not soon lock its owner out; looser ones cover many addresses and many usernames.
 */
final class Throttle {
    private final Limit perPair;
    private final Limit perUsername;
    private final Limit perAddress;

    Throttle(TimeMeter clock) {
        perPair = new Limit(5, Duration.ofSeconds(30), clock);
        perUsername = new Limit(30, Duration.ofSeconds(20), clock);
        perAddress = new Limit(100, Duration.ofSeconds(3), clock);
    }

    /** Runs the check, which gives nothing for a wrong password, unless a limit has been reached. */
    <T> Optional<T> attempt(String username, String address, Supplier<Optional<T>> check) {
        Bucket ofUsername = perUsername.of(username);
        List<Bucket> buckets = List.of(perPair.of(address + " " + username), ofUsername, perAddress.of(address));
        // One guess at a time for a username, or many sent at once would all pass before the first had counted.
        synchronized (ofUsername) {
            long wait = buckets.stream()
                    .mapToLong(bucket -> bucket.estimateAbilityToConsume(1).getNanosToWaitForRefill())
                    .max()
                    .orElseThrow();
            if (wait > 0) {
                throw new ThrottledException(Duration.ofNanos(wait).toSeconds() + 1);
            }
            Optional<T> result = check.get();
            if (result.isEmpty()) {
                buckets.forEach(bucket -> bucket.tryConsume(1));
            }
            return result;
        }
    }

    /** Allows a burst of wrong passwords for each key, and after it one per interval. */
    private static final class Limit {
        private final LoadingCache<String, Bucket> buckets;

        Limit(int burst, Duration interval, TimeMeter clock) {
            buckets = Caffeine.newBuilder()
                    .maximumSize(50_000)
                    .expireAfterAccess(interval.multipliedBy(burst))
                    .build(key -> Bucket.builder()
                            .addLimit(limit -> limit.capacity(burst).refillGreedy(1, interval))
                            .withCustomTimePrecision(clock)
                            .build());
        }

        Bucket of(String key) {
            return buckets.get(key);
        }
    }
}
