package org.ihdd.fast.turn;

import org.ihdd.fast.algebra.Branchless;

/**
 * The constraints that are due a turn. A range is from its first one up to, but not with, its end.
 */
public final class StaleSet {
  private final long[] words;

  /** An empty set. */
  public StaleSet(int constraints) {
    words = new long[(constraints + 63) >>> 6];
  }

  /** Adds one constraint. */
  public void add(int constraint) {
    words[constraint >>> 6] |= 1L << constraint;
  }

  /** Adds the constraint if the flag is 1, and removes it if that is 0. */
  public void put(int constraint, long flag) {
    words[constraint >>> 6] = (words[constraint >>> 6] & ~(1L << constraint)) | flag << constraint;
  }

  /** Removes one constraint. */
  public void remove(int constraint) {
    words[constraint >>> 6] &= ~(1L << constraint);
  }

  /** Removes a range. */
  public void removeAll(int from, int to) {
    for (int w = from >>> 6; from < to && 64 * w < to; w++) {
      words[w] &= ~range(w, from, to);
    }
  }

  /** Adds those constraints of a range whose entries have a 1 within the mask. */
  public void addNonzero(long[] entries, long mask, int from, int to) {
    for (int start = from; start < to; start = (start | 63) + 1) {
      long nonzero = 0;
      for (int constraint = Math.min(start | 63, to - 1); constraint >= start; constraint--) {
        nonzero = 2 * nonzero + Branchless.oneIfAny(entries[constraint] & mask);
      }
      words[start >>> 6] |= nonzero << start;
    }
  }

  /** How many there are in a range that is not empty. */
  public int count(int from, int to) {
    int count = 0;
    for (int w = from >>> 6; 64 * w < to; w++) {
      count += Long.bitCount(words[w] & range(w, from, to));
    }
    return count;
  }

  /** Removes those of the w-th 64 constraints that are in the range, and returns them. */
  public long take(int w, int from, int to) {
    long due = words[w] & range(w, from, to);
    words[w] ^= due;
    return due;
  }

  /** The first in the range, or its end if there is none. */
  public int first(int from, int to) {
    long mask = -1L << from;
    for (int w = from >>> 6; 64 * w < to; w++, mask = -1) {
      if ((words[w] & mask) != 0) {
        return Math.min(to, 64 * w + Long.numberOfTrailingZeros(words[w] & mask));
      }
    }
    return to;
  }

  /** The last in the range, or a number below it if there is none. */
  public int last(int from, int to) {
    long mask = -1L >>> -to;
    for (int w = (to - 1) >> 6; w >= from >> 6; w--, mask = -1) {
      if ((words[w] & mask) != 0) {
        return 64 * w + 63 - Long.numberOfLeadingZeros(words[w] & mask);
      }
    }
    return from - 1;
  }

  /** The bits of the w-th long that are in a range which meets it. Shifts count modulo 64. */
  private static long range(int w, int from, int to) {
    return (w == from >>> 6 ? -1L << from : -1) & (w == (to - 1) >>> 6 ? -1L >>> -to : -1);
  }
}
