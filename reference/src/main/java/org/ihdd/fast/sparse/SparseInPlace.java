package org.ihdd.fast.sparse;

import org.ihdd.fast.locator.ErrorLocator;
import org.ihdd.fast.locator.KeptSyndromes;
import org.ihdd.fast.turn.StaleSet;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm that corrects bits in place. The graph holds just the bits that are wrong now, so a
 * row's word is the mask of its taken places.
 */
abstract sealed class SparseInPlace implements SparseEngine permits SparseImp, SparseAnchors {
  final ErrorGraph graph;
  final Crossings crossings;
  final int t;
  final long[] words;
  final KeptSyndromes syndromes;
  final StaleSet stale;

  /** Where a heavy word's decoder lists its flips. */
  final int[] positions;

  private final long[] zeros;

  SparseInPlace(ErrorGraph graph, Crossings crossings, int t, @Nullable ErrorLocator locator) {
    this.graph = graph;
    this.crossings = crossings;
    this.t = t;
    words = graph.taken;
    syndromes = new KeptSyndromes(graph.rows, crossings.positionOfKey, t, locator);
    stale = new StaleSet(graph.rows);
    positions = new int[t];
    zeros = new long[graph.rows];
  }

  @Override
  public final void receive(int row, int other) {
    graph.add(row, other);
    flipSyndromes(row, other);
    flipSyndromes(other, row);
  }

  @Override
  public void clear(int from, int to) {
    graph.clear(from, to);
    syndromes.clear(from, to);
  }

  @Override
  public void admit(int from, int to) {
    stale.addNonzero(words, Masks.ALL, from, to);
  }

  @Override
  public final long incoming(int row) {
    return words[row];
  }

  @Override
  public final long decided(int row) {
    return words[row];
  }

  @Override
  public final int nextDecidingOnes(int from, int to) {
    return Masks.nextDifference(words, zeros, from, to);
  }

  /** Flips the bit that two rows share. */
  final void flip(int row, int other) {
    long mask = graph.find(row, other);
    if (mask == 0) {
      receive(row, other);
    } else {
      words[row] ^= mask;
      flipSyndromes(row, other);
      clearAtPartner(row, mask);
    }
  }

  /** Clears the bit at the lowest place of a mask, in its other row alone. Returns that row. */
  final int clearAtPartner(int row, long mask) {
    int partner = graph.partner(row, mask);
    int other = partner >>> 6;
    words[other] ^= 1L << partner;
    flipSyndromes(other, row);
    return other;
  }

  private void flipSyndromes(int of, int crossing) {
    syndromes.flip(of, crossings.key(of, crossing));
  }
}
