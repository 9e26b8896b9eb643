package io.walras.market.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Lists numbered items by the bucket that each is in, such as entries by their column, and keeps their order. */
public final class Buckets {
    final int[] start;
    final int[] items;

    /** @param bucketOf negative for an item that is left out */
    public Buckets(int buckets, int itemCount, IntUnaryOperator bucketOf) {
        start = new int[buckets + 1];
        for (int item = 0; item < itemCount; item++) {
            int bucket = bucketOf.applyAsInt(item);
            if (bucket >= 0) {
                start[bucket + 1]++;
            }
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            start[bucket + 1] += start[bucket];
        }
        items = new int[start[buckets]];
        int[] next = Arrays.copyOf(start, buckets);
        for (int item = 0; item < itemCount; item++) {
            int bucket = bucketOf.applyAsInt(item);
            if (bucket >= 0) {
                items[next[bucket]++] = item;
            }
        }
    }

    public int[] get(int bucket) {
        int[] members = new int[size(bucket)];
        for (int k = 0; k < members.length; k++) {
            members[k] = items[start[bucket] + k];
        }
        return members;
    }

    public int size(int bucket) {
        return start[bucket + 1] - start[bucket];
    }
}
