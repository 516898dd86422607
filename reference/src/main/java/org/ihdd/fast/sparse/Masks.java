package org.ihdd.fast.sparse;

import java.util.Arrays;

/** Masks of a row's places. */
final class Masks {
  static final long ALL = -1;

  private Masks() {}

  /** The first row of a range at which two arrays differ, or else its end. */
  static int nextDifference(long[] left, long[] right, int from, int to) {
    int found = Arrays.mismatch(left, from, to, right, from, to);
    return found < 0 ? to : from + found;
  }
}
