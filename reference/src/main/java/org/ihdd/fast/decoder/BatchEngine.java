package org.ihdd.fast.decoder;

import org.ihdd.fast.turn.GroupOrder;
import org.ihdd.fast.wiring.Wiring;

/**
 * Updates constraints in batches, which never cross the border of a group. A group's members share
 * no bit, so that the order of their turns makes no difference. With flooding all are one group.
 *
 * <p>A batch avoids branches, at a fixed cost that a few constraints do not repay. Those go alone.
 */
abstract sealed class BatchEngine extends Engine permits MessageEngine, InPlaceEngine {
  private static final int WORTH_A_BATCH = 8;

  final boolean flooding;
  final int group;

  private final GroupOrder order;
  private final Batch batch = new Batch();

  BatchEngine(Wiring wiring, Inputs inputs, boolean flooding) {
    super(wiring, inputs);
    this.flooding = flooding;
    group = flooding ? wiring.constraints : wiring.independentRun();
    order = new GroupOrder(stale, group, this::takeTurns);
  }

  /** Adds constraint {@code first + i} for each bit i of the mask, unless it would do nothing. */
  abstract void select(Batch batch, int first, long mask);

  /** Gives each constraint of a batch its turn. */
  abstract void update(Batch batch);

  /** Gives one constraint its turn, and delivers its messages. */
  abstract void updateAlone(int constraint);

  @Override
  public final boolean ascend(int from, int to) {
    return order.ascend(from, to);
  }

  @Override
  public final boolean descend(int from, int to) {
    return order.descend(from, to);
  }

  private void takeTurns(int from, int to) {
    int last = (to - 1) >>> 6;
    if (!flooding && stale.count(from, to) < WORTH_A_BATCH) {
      for (int w = from >>> 6; w <= last; w++) {
        for (long due = stale.take(w, from, to); due != 0; due &= due - 1) {
          updateAlone(64 * w + Long.numberOfTrailingZeros(due));
        }
      }
      return;
    }
    for (int w = from >>> 6; w <= last; w++) {
      select(batch, 64 * w, stale.take(w, from, to));
      if (w == last || !batch.hasRoomForAMask()) {
        update(batch);
        batch.clear();
      }
    }
  }
}
