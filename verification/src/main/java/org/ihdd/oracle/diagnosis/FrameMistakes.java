package org.ihdd.oracle.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ihdd.oracle.answers.FrameRun;
import org.ihdd.oracle.cases.RowAfterRow;
import org.ihdd.oracle.codes.RelatedCodes;
import org.ihdd.oracle.protocol.Spelling;
import org.ihdd.oracle.protocol.WordLines;
import org.ihdd.oracle.search.CauseSearch;
import org.ihdd.oracle.search.Departure;
import org.ihdd.oracle.search.Evidence;
import org.ihdd.oracle.search.Finding;
import org.ihdd.oracle.search.Suspects;
import org.ihdd.oracle.search.WorkMeter;
import org.ihdd.reference.code.Word;
import org.ihdd.reference.decoder.Algorithm;
import org.ihdd.reference.decoder.ConstraintRule;
import org.ihdd.reference.decoder.Schedule;

/** Finds what an implementation of frame does wrong. */
public final class FrameMistakes {
  /** When the constraints of a supposed decoder run. */
  private record Timing(Schedule schedule, int iterations, boolean columnsFirst) {}

  /** A supposed decoder of frames. */
  private record Design(
      Decoding decoder, ConstraintRule rule, Timing timing, Function<FrameRun, Word> decision) {
    Design withDecoder(Decoding other) {
      return new Design(other, rule, timing, decision);
    }

    Design withRule(ConstraintRule other) {
      return new Design(decoder, other, timing, decision);
    }

    Design withTiming(Timing other) {
      return new Design(decoder, rule, other, decision);
    }

    Design withDecision(Function<FrameRun, Word> other) {
      return new Design(decoder, rule, timing, other);
    }

    Word decide(Word frame) {
      int n = decoder.code().n();
      UnaryOperator<Word> turned =
          word -> timing.columnsFirst() ? RowAfterRow.transposed(word, n) : word;
      FrameRun run = new FrameRun(n, rule, timing.schedule(), decoder, turned.apply(frame));
      return turned.apply(decision.apply(run.iterate(timing.iterations())));
    }
  }

  private final WordLines lines;
  private final Algorithm algorithm;
  private final Timing timing;

  /** Takes what the implementation should be doing. */
  public FrameMistakes(WordLines lines, Algorithm algorithm, Schedule schedule, int iterations) {
    this.lines = lines;
    this.algorithm = algorithm;
    timing = new Timing(schedule, iterations, false);
  }

  /** The explanations that reproduce every sampled answer, or none. */
  public List<Finding> findings(RelatedCodes related, Evidence evidence) {
    List<Departure<Design>> likely =
        new ArrayList<>(inDesign(OtherDecoders.likely(lines, related)));
    ConstraintMistakes.otherRules(algorithm)
        .forEach(other -> likely.add(other.within(Design::rule, Design::withRule)));
    otherTimings().forEach(other -> likely.add(other.within(Design::timing, Design::withTiming)));
    likely.add(
        Departure.slip(
            "decision-rule",
            "The decision is the column's message. The row's must be heard too.",
            design -> design.withDecision(FrameRun::columnMessages)));
    likely.add(
        Departure.slip(
            "decision-rule",
            "The decision flips a bit only if both of its messages say so.",
            design -> design.withDecision(FrameRun::majority)));
    WorkMeter meter = new WorkMeter();
    long n = lines.code().n();
    Design right =
        new Design(
            Decoding.of(lines.code(), meter),
            ConstraintRule.defining(algorithm),
            timing,
            FrameRun::decision);
    // Most frames settle within a few iterations.
    return new CauseSearch(
            evidence, evidence::exactly, meter, 200 * n * n * Math.min(timing.iterations(), 3))
        .among(
            new Suspects<>(
                right,
                likely,
                inDesign(OtherDecoders.remote(lines, related)),
                design -> line -> lines.writeFrame(design.decide(lines.readFrame(line)))));
  }

  private List<Departure<Timing>> otherTimings() {
    List<Departure<Timing>> all = new ArrayList<>();
    Schedule opposite = timing.schedule() == Schedule.SERIAL ? Schedule.FLOODING : Schedule.SERIAL;
    all.add(
        Departure.slip(
            "schedule",
            "The schedule is %1$s. Try --schedule %1$s.".formatted(Spelling.id(opposite)),
            theirs -> new Timing(opposite, theirs.iterations(), theirs.columnsFirst())));
    all.add(
        Departure.slip(
            "columns-first",
            "Columns are decoded first. An iteration is all rows, then all columns.",
            theirs -> new Timing(theirs.schedule(), theirs.iterations(), true)));
    int iterations = timing.iterations();
    IntStream.of(iterations - 1, iterations + 1, iterations / 2, iterations * 2)
        .filter(count -> count > 0)
        .distinct()
        .forEach(
            count ->
                all.add(
                    Departure.slip(
                        "iteration-count",
                        "It runs " + count + " iterations, not " + iterations + ".",
                        theirs -> new Timing(theirs.schedule(), count, theirs.columnsFirst()))));
    return all;
  }

  private static List<Departure<Design>> inDesign(List<Departure<Decoding>> departures) {
    return departures.stream()
        .map(other -> other.within(Design::decoder, Design::withDecoder))
        .toList();
  }
}
