package org.ihdd.fast.turn;

/**
 * Bits that are corrected in place, in both their rows. A bit goes by a handle, which is good for
 * as long as its rows are kept.
 */
public interface SharedBits {
  /** What {@link #propose} returns if the row's decoder fails. */
  int FAILED = -1;

  /**
   * Lists the bits that the row's decoder would flip, and returns how many, or {@link #FAILED}.
   * Constant zeros are left out.
   */
  int propose(int row, long[] bits);

  /** The row of a bit other than the one that proposed it. */
  int otherRow(long bit);

  /** Flips all the bits that a row has just proposed, and makes no row stale. */
  void flipProposed(int row, long[] bits, int count);

  /** Flips a bit, and makes no row stale. */
  void flip(long bit);
}
