package io.walras.solver.sparse;

import java.util.Arrays;

/** The numbers 0 to n − 1, sorted by a small key. Group g has the members from start[g] to before start[g + 1]. */
public final class Groups {
    public final int[] start;
    public final int[] members;

    /** Groups by keys from 0 to count − 1, keeping the order within a group. A negative key leaves its number out. */
    public Groups(int[] key, int count) {
        start = new int[count + 1];
        for (int group : key) {
            if (group >= 0) {
                start[group + 1]++;
            }
        }
        for (int group = 0; group < count; group++) {
            start[group + 1] += start[group];
        }
        members = new int[start[count]];
        int[] next = Arrays.copyOf(start, count);
        for (int k = 0; k < key.length; k++) {
            if (key[k] >= 0) {
                members[next[key[k]]++] = k;
            }
        }
    }

    public int count() {
        return start.length - 1;
    }

    public int size(int group) {
        return start[group + 1] - start[group];
    }

    public int[] of(int group) {
        return Arrays.copyOfRange(members, start[group], start[group + 1]);
    }

    /** For each number below {@code size}, its place in the list, or −1. */
    public static int[] positions(int[] list, int size) {
        int[] position = filled(size, -1);
        for (int k = 0; k < list.length; k++) {
            position[list[k]] = k;
        }
        return position;
    }

    public static int[] filled(int size, int value) {
        int[] array = new int[size];
        Arrays.fill(array, value);
        return array;
    }
}
