package org.ihdd.fast.wiring;

import java.util.function.IntSupplier;

/**
 * The edges between slots. They are looked up many at a time: where that is arithmetic it runs as
 * vectors, and on a large sampled graph the cache misses overlap.
 */
public abstract sealed class Wiring permits GraphWiring, RingWiring {
  /** The partner of a slot that has no edge. */
  public static final int NONE = -1;

  /** The most slots that are looked up in one list. */
  public static final int SLOTS_AT_ONCE = 512;

  /** The sockets of a constraint. */
  public final int n;

  /** How many constraints there are. */
  public final int constraints;

  /** How the sockets are numbered. */
  public final Slots slots;

  Wiring(int n, int constraints) {
    this.n = n;
    this.constraints = constraints;
    slots = Slots.forLength(n);
  }

  /** Fills the list, up to the first bit that is not below the end, and returns how far. */
  public static int draw(IntSupplier bits, int end, int[] list) {
    int count = 0;
    while (count < list.length && (list[count] = bits.getAsInt()) < end) {
      count++;
    }
    return count;
  }

  /** How many constraints in a row share no bit, and so can take a serial turn together. */
  public abstract int independentRun();

  /** The other slot of the bit at this one, or {@link #NONE}. */
  public abstract int partner(int slot);

  /** Drops the unconnected slots, writes the partners of the others, and returns how many. */
  public abstract int findPartners(int[] list, int count, int[] partners);

  /** A number that orders the constraints from the first, or oldest, on. */
  public abstract int rank(int constraint);

  /** Whether the constraint will have no further turn. */
  public abstract boolean hasLeft(int constraint);

  /** A slot's number without the padding: n for each constraint. */
  public final int socket(int slot) {
    return slots.constraint(slot) * n + slots.k(slot);
  }
}
