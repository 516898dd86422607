package org.ihdd.fast.sparse;

import java.util.Arrays;
import org.ihdd.fast.algebra.Branchless;
import org.ihdd.fast.wiring.RingWiring;
import org.ihdd.fast.wiring.Wiring;
import org.ihdd.reference.graph.StreamShape;

/**
 * Where the rows of a ring cross. Two rows share at most one bit, so a row's bit can be named by
 * its other row just as well as by its position. This translates between the two.
 *
 * <p>Tiles are transposed, so at each position all rows of a tile cross the same row, which is a
 * fixed jump away from the tile's first.
 */
final class Crossings {
  final RingWiring ring;
  final int tileSize;

  /** A key is a jump within the ring, either way round it, plus the ring's rows. */
  final int[] positionOfKey;

  private final int rows;
  private final int[] firstOfTile;
  private final int[] jumpOfRealBit;

  Crossings(RingWiring ring, StreamShape shape) {
    this.ring = ring;
    rows = ring.constraints;
    tileSize = shape.tileSize();
    firstOfTile = new int[rows];
    Arrays.setAll(firstOfTile, row -> row - row % tileSize);
    jumpOfRealBit = new int[shape.realBits()];
    Arrays.setAll(jumpOfRealBit, bit -> ring.jump(ring.position(shape.virtualBits() + bit)));
    positionOfKey = new int[2 * rows];
    for (int position = 0; position < ring.n; position++) {
      int forward = Math.floorMod(ring.jump(position), rows);
      positionOfKey[forward] = position;
      positionOfKey[forward + rows] = position;
    }
  }

  /** The other row of one of a row's real bits. */
  int laterRow(int row, int realBit) {
    int other = firstOfTile[row] + jumpOfRealBit[realBit];
    return other - (Branchless.maskIfBelow(rows - 1, other) & rows);
  }

  /** The other row of the bit at a position, or {@link Wiring#NONE} for a constant zero. */
  int otherRow(int row, int position) {
    // NONE is all ones, and stays so.
    return ring.partner(ring.slots.of(row, position)) >> ring.slots.shift();
  }

  /** The key in a row of the bit that it shares with another. */
  int key(int row, int other) {
    return other - firstOfTile[row] + rows;
  }

  /** The position of that bit. */
  int position(int row, int other) {
    return positionOfKey[key(row, other)];
  }
}
