package org.sismatch.internal.numeric;

/** An indexed binary min-heap of the numbers from 0, whose scores may rise and fall. Each change costs O(log size). */
public final class IndexedHeap {
    private static final int ABSENT = 0;
    private static final int REMOVED = -1;

    private final double[] score;
    private final int[] place;
    private final int[] heap;
    private int size;

    public IndexedHeap(int items) {
        score = new double[items];
        place = new int[items];
        heap = new int[items + 1];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean wasAdded(int item) {
        return place[item] != ABSENT;
    }

    /** Adds an item, or changes its score. One that has been removed stays out. */
    public void set(int item, double value) {
        if (place[item] != REMOVED) {
            score[item] = value;
            sift(item, place[item] == ABSENT ? ++size : place[item]);
        }
    }

    public int removeMin() {
        int least = heap[1];
        sift(heap[size--], 1);
        place[least] = REMOVED;
        return least;
    }

    private void sift(int item, int from) {
        int at = from;
        while (at > 1 && score[heap[at / 2]] > score[item]) {
            at = moveTo(at, at / 2);
        }
        for (int child = 2 * at; child <= size; child = 2 * at) {
            int lesser = child < size && score[heap[child + 1]] < score[heap[child]] ? child + 1 : child;
            if (score[heap[lesser]] >= score[item]) {
                break;
            }
            at = moveTo(at, lesser);
        }
        heap[at] = item;
        place[item] = at;
    }

    /** Fills a hole from another place, which is then the hole. */
    private int moveTo(int hole, int from) {
        heap[hole] = heap[from];
        place[heap[hole]] = hole;
        return from;
    }
}
