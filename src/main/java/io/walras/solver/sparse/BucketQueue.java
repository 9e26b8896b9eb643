package io.walras.solver.sparse;

/** A priority queue of the numbers below a size, with small whole scores. Of equal scores the newest comes first. */
final class BucketQueue {
    private static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] scoreOf;
    private int least;
    private int count;

    BucketQueue(int size, int scores) {
        first = Groups.filled(scores, NONE);
        next = new int[size];
        previous = new int[size];
        scoreOf = Groups.filled(size, NONE);
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int item, int score) {
        scoreOf[item] = score;
        previous[item] = NONE;
        next[item] = first[score];
        if (first[score] != NONE) {
            previous[first[score]] = item;
        }
        first[score] = item;
        least = Math.min(least, score);
        count++;
    }

    /** Does nothing if the item is not queued. */
    void remove(int item) {
        if (scoreOf[item] == NONE) {
            return;
        }
        if (previous[item] == NONE) {
            first[scoreOf[item]] = next[item];
        } else {
            next[previous[item]] = next[item];
        }
        if (next[item] != NONE) {
            previous[next[item]] = previous[item];
        }
        scoreOf[item] = NONE;
        count--;
    }

    int removeLeast() {
        while (first[least] == NONE) {
            least++;
        }
        int item = first[least];
        remove(item);
        return item;
    }
}
