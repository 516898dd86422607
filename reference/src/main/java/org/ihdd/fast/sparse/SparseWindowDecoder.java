package org.ihdd.fast.sparse;

import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.IntSupplier;
import org.ihdd.fast.locator.ErrorLocator;
import org.ihdd.fast.turn.SlidingWindow;
import org.ihdd.fast.wiring.RingWiring;
import org.ihdd.reference.code.LinearCode;
import org.ihdd.reference.code.Word;
import org.ihdd.reference.decoder.Algorithm;
import org.ihdd.reference.decoder.DecodingRule;
import org.ihdd.reference.graph.StreamShape;
import org.ihdd.reference.stream.Window;
import org.ihdd.reference.stream.WindowSchedule;

/**
 * Decodes a stream of zeros and errors, message for message as the reference does it, for as long
 * as no row needs more than 64 places. One thread.
 */
public final class SparseWindowDecoder {
  /** A bound on the bytes for each row of the ring that it takes beyond the packed decoder's. */
  public static final int FURTHER_BYTES_A_ROW = 448;

  private final RingWiring ring;
  private final long[] realPositions;
  private final Crossings crossings;
  private final ErrorGraph graph;
  private final SparseEngine engine;
  private final Arrivals arrivals;
  private final SlidingWindow window;

  /** Takes a rule that fits the schedule, a code that fits the shape, and whether it is ideal. */
  public SparseWindowDecoder(
      StreamShape shape, DecodingRule rule, Window window, LinearCode code, boolean ideal) {
    ring = new RingWiring(shape, rule, window, code);
    realPositions = ring.realPositions();
    crossings = new Crossings(ring, shape);
    graph = new ErrorGraph(ring.constraints, ring.n);
    ErrorLocator locator = ideal ? null : ErrorLocator.of(code);
    boolean flooding = window.schedule() == WindowSchedule.FLOODING;
    if (rule instanceof DecodingRule.Anchor anchor) {
      engine = new SparseAnchors(graph, crossings, code.t(), locator, anchor.conflicts());
    } else if (rule == Algorithm.IMP && !flooding) {
      engine = new SparseImp(graph, crossings, code.t(), locator);
    } else {
      engine = new SparseMessages(graph, crossings, code.t(), locator, rule, flooding);
    }
    arrivals = new Arrivals(engine, crossings, shape, window, code.t());
    this.window = new SlidingWindow(ring, shape.reach(), window, engine);
  }

  /**
   * The count that {@link SlidingWindow#bitErrors} defines. It is empty if a row ran out of places,
   * and then this decoder must not be used again.
   *
   * @param errors for each block in turn: the numbers of its wrong bits, ascending and counted row
   *     after row, and then a number past its end
   */
  public OptionalLong bitErrors(int blocks, IntSupplier errors) throws InterruptedException {
    window.restart();
    try {
      return OptionalLong.of(
          window.bitErrors(
              blocks, first -> arrivals.receiveBlock(first, errors), this::decidedOnes));
    } catch (RowFullException full) {
      return OptionalLong.empty();
    }
  }

  /** The latest messages to the columns of a row that has had a turn, and has not left. */
  Word incoming(long row) {
    int place = window.placeOfOpenRow(row);
    BitSet positions = new BitSet();
    for (long rest = engine.incoming(place); rest != 0; rest &= rest - 1) {
      positions.set(crossings.position(place, graph.otherRow(place, rest)));
    }
    return Word.of(ring.n, column -> positions.get(ring.position(column)));
  }

  private long decidedOnes(int first) {
    long ones = 0;
    int end = first + ring.blockRows;
    for (int row = engine.nextDecidingOnes(first, end);
        row < end;
        row = engine.nextDecidingOnes(row + 1, end)) {
      for (long rest = engine.decided(row); rest != 0; rest &= rest - 1) {
        int position = crossings.position(row, graph.otherRow(row, rest));
        ones += realPositions[position >>> 6] >>> position & 1;
      }
    }
    return ones;
  }
}
