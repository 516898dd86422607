package org.ihdd.fast.turn;

import org.ihdd.fast.algebra.Divisor;

/**
 * Visits the groups that have a stale member. A group is a run of constraints that share no bit, so
 * that the order of their turns makes no difference.
 */
public final class GroupOrder {
  /** What is done with a group. */
  @FunctionalInterface
  public interface Visit {
    /** Gives the stale constraints of a range, which is within one group, their turns. */
    void takeTurns(int from, int to);
  }

  private final StaleSet stale;
  private final int size;
  private final Divisor bySize;
  private final Visit visit;

  /** Takes the size of a group. */
  public GroupOrder(StaleSet stale, int size, Visit visit) {
    this.stale = stale;
    this.size = size;
    this.visit = visit;
    bySize = new Divisor(size);
  }

  /** As {@link Turns#ascend}. */
  public boolean ascend(int from, int to) {
    int first = stale.first(from, to);
    boolean any = first < to;
    while (first < to) {
      int end = Math.min(to, groupStart(first) + size);
      visit.takeTurns(first, end);
      first = stale.first(end, to);
    }
    return any;
  }

  /** As {@link Turns#descend}. */
  public boolean descend(int from, int to) {
    int last = stale.last(from, to);
    boolean any = last >= from;
    while (last >= from) {
      int start = Math.max(from, groupStart(last));
      visit.takeTurns(start, last + 1);
      last = stale.last(from, start);
    }
    return any;
  }

  private int groupStart(int constraint) {
    return bySize.quotient(constraint) * size;
  }
}
