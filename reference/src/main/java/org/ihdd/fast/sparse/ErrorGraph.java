package org.ihdd.fast.sparse;

import java.util.Arrays;

/**
 * Some of the bits in a ring, as edges between their two rows. Such a bit takes one of 64 places in
 * each of them, so a set of a row's bits is a mask of places. A slot is a row times 64, plus a
 * place.
 */
final class ErrorGraph {
  static final int PLACES = Long.SIZE;

  final int rows;

  /** By row: the places that hold a bit. To clear one at both its rows removes the bit. */
  final long[] taken;

  /**
   * The slot in the other row. By place and then by row, which keeps the places in use together.
   */
  private final int[] partners;

  /** Takes the number of rows, and the bits in each. */
  ErrorGraph(int rows, int n) {
    this.rows = rows;
    taken = new long[rows];
    partners = new int[rows * Math.min(PLACES, n)];
  }

  void clear(int from, int to) {
    Arrays.fill(taken, from, to, 0);
  }

  /**
   * Adds the bit that two rows share, and returns its place in the first.
   *
   * @throws RowFullException if either has no place for it
   */
  int add(int row, int other) {
    int place = takePlace(row);
    int otherPlace = takePlace(other);
    partners[place * rows + row] = other << 6 | otherPlace;
    partners[otherPlace * rows + other] = row << 6 | place;
    return place;
  }

  /** The slot in its other row of the bit at the lowest place of a mask. */
  int partner(int row, long mask) {
    return partners[Long.numberOfTrailingZeros(mask) * rows + row];
  }

  /** The other row of that bit. */
  int otherRow(int row, long mask) {
    return partner(row, mask) >>> 6;
  }

  /** The mask in one row of the bit that it shares with another, or 0 if that is not here. */
  long find(int row, int other) {
    long rest = taken[row];
    while (rest != 0 && otherRow(row, rest) != other) {
      rest &= rest - 1;
    }
    return Long.lowestOneBit(rest);
  }

  private int takePlace(int row) {
    long mask = taken[row];
    if (mask == Masks.ALL) {
      throw new RowFullException();
    }
    // Adding 1 carries into the lowest zero.
    taken[row] = mask | (mask + 1);
    return Long.numberOfTrailingZeros(mask + 1);
  }
}
