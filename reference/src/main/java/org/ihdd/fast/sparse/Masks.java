package org.ihdd.fast.sparse;

import java.util.Arrays;
import org.ihdd.fast.algebra.Branchless;
import org.ihdd.fast.turn.StaleSet;

/** Scans over a block's rows, each of which has a mask of places. */
final class Masks {
  private Masks() {}

  /** Makes those rows of a range stale whose masks are not empty. */
  static void markNonzero(long[] masks, int from, int to, StaleSet stale) {
    for (int start = from; start < to; start = (start | 63) + 1) {
      long rows = 0;
      for (int row = Math.min(start | 63, to - 1); row >= start; row--) {
        rows = 2 * rows + Branchless.oneIfAny(masks[row]);
      }
      stale.addMask(start >>> 6, rows << start);
    }
  }

  /** The first row of a range at which two arrays differ, or else its end. */
  static int nextDifference(long[] left, long[] right, int from, int to) {
    int found = Arrays.mismatch(left, from, to, right, from, to);
    return found < 0 ? to : from + found;
  }
}
