package io.walras.study.sample;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;

/**
 * One input's side of a Latin hypercube: a random point in each of n equal slices of the unit interval, in random order.
 * It depends on the seed, the input's name and n alone, so other inputs may come and go without changing it.
 */
final class LatinHypercube {
    /** Keeps a point off 0 and 1, where a normal's quantile is infinite. */
    private static final double MARGIN = 1e-9;

    private LatinHypercube() {}

    static double[] shares(long seed, String name, int draws) {
        RandomGenerator random = new Well19937c(key(seed, name));
        int[] slices = MathArrays.natural(draws);
        MathArrays.shuffle(slices, random);
        return IntStream.of(slices)
                .mapToDouble(slice -> (slice + MARGIN + (1 - 2 * MARGIN) * random.nextDouble()) / draws)
                .toArray();
    }

    /** A digest, so that near seeds and names give unrelated streams. */
    private static int[] key(long seed, String name) {
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest((seed + " " + name).getBytes(StandardCharsets.UTF_8));
            int[] key = new int[digest.length / Integer.BYTES];
            ByteBuffer.wrap(digest).asIntBuffer().get(key);
            return key;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
