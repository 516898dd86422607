package org.ihdd.fast.decoder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ihdd.reference.code.BchCode;
import org.ihdd.reference.code.CodeDefinition;
import org.ihdd.reference.code.ComponentDecoder;
import org.ihdd.reference.code.LinearCode;
import org.ihdd.reference.code.Word;
import org.ihdd.reference.decoder.Algorithm;
import org.ihdd.reference.decoder.DecodingRule;
import org.ihdd.reference.decoder.StreamDecoder;
import org.ihdd.reference.decoder.WindowDecoder;
import org.ihdd.reference.graph.StreamShape;
import org.ihdd.reference.graph.Streams;
import org.ihdd.reference.stream.Window;
import org.ihdd.reference.stream.WindowSchedule;
import org.ihdd.testing.Effort;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedWindowDecoderTest {
  @Provide
  Arbitrary<DecodingRule> passingRules() {
    return Arbitraries.of("emp", "imp", "mf").map(DecodingRule::parse);
  }

  @Property(tries = 90)
  void equalsTheReferenceMessageForMessage(
      @ForAll long seed,
      @ForAll("passingRules") DecodingRule rule,
      @ForAll WindowSchedule schedule) {
    assertEqualOnARandomStream(rule, schedule, new Random(seed));
  }

  @Property(tries = 200)
  void anchorsEqualTheReference(@ForAll long seed, @ForAll boolean newestFirst) {
    Random random = new Random(seed);
    assertEqualOnARandomStream(
        new DecodingRule.Anchor(random.nextInt(3)),
        newestFirst ? WindowSchedule.NEWEST_FIRST : WindowSchedule.SERIAL,
        random);
  }

  /** Rows span several longs, and lists overflow. The reference has the packed BDD, to be quick. */
  @ParameterizedTest
  @CsvSource({
    "emp, flooding, 5",
    "anchor, newest-first, 1",
    "imp, serial, 65",
    "mf, newest-first, 1"
  })
  void equalsTheReferenceOnLongerRows(String rule, String schedule, int tiles) {
    Window window = new Window(2, 1, WindowSchedule.parse(schedule));
    assertEqualOnSixBlocks(new StreamShape.Zipper(130, tiles, 0), BchCode.of(130, 2), rule, window);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"imp, newest-first", "anchor, serial", "mf, flooding", "mf, newest-first"})
  void equalsTheReferenceOnG709(String rule, String schedule) {
    LinearCode code = LinearCode.of(CodeDefinition.Standard.G709_2);
    Window window = new Window(2, 2, WindowSchedule.parse(schedule));
    assertEqualOnSixBlocks(new StreamShape.G709(), code, rule, window);
  }

  @Property(tries = 40)
  void aFrameCountsItsFirstBlocksOfAStreamThatGoesOn(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    LinearCode code = Streams.code(random);
    StreamShape shape =
        random.nextBoolean() ? StreamShape.staircase(code.n()) : Streams.zipper(code.n(), random);
    List<DecodingRule> rules = List.of(Algorithm.EMP, Algorithm.IMP, new DecodingRule.Anchor(1));
    WindowSchedule schedule =
        random.nextBoolean() ? WindowSchedule.NEWEST_FIRST : WindowSchedule.SERIAL;
    Window window = new Window(random.nextInt(1, 4), 2, schedule);
    double p = random.nextDouble(0.5, 2) * code.t() / code.n();
    for (DecodingRule rule : rules) {
      assertCountsItsRows(shape, rule, window, code, p, random);
    }
  }

  @Test
  void aBlocksErrorsMayComeInSeveralLists() throws InterruptedException {
    BchCode code = BchCode.of(800, 4);
    Window window = new Window(1, 1, WindowSchedule.NEWEST_FIRST);
    Random random = new Random(Effort.seed());
    assertCountsItsRows(StreamShape.staircase(800), Algorithm.IMP, window, code, 0.009, random);
  }

  private static void assertCountsItsRows(
      StreamShape shape, DecodingRule rule, Window window, LinearCode code, double p, Random random)
      throws InterruptedException {
    int m = shape.blockRows();
    List<Word> blocks =
        Stream.generate(() -> Word.of(m * m, bit -> random.nextDouble() < p)).limit(12).toList();
    PackedWindowDecoder decoder = PackedWindowDecoder.withBdd(shape, rule, window, code);
    List<Word> decided = new ArrayList<>();
    for (int row = 0; row < 12 * m; row++) {
      decided.addAll(decoder.accept(blocks.get(row / m).slice(row % m * m, row % m * m + m)));
    }
    PrimitiveIterator.OfInt errors =
        blocks.stream()
            .flatMapToInt(b -> IntStream.concat(IntStream.of(b.ones()), IntStream.of(m * m)))
            .iterator();
    assertEquals(
        decided.stream().limit(5L * m).mapToInt(Word::weight).sum(),
        decoder.bitErrors(5, errors::nextInt));
  }

  private static void assertEqualOnARandomStream(
      DecodingRule rule, WindowSchedule schedule, Random random) {
    LinearCode code = Streams.code(random);
    StreamShape shape = Streams.zipper(code.n(), random);
    Window window = new Window(random.nextInt(1, 4), random.nextInt(1, 4), schedule);
    // Up to 16 blocks, so that the ring goes round. EMP decodes n words a turn, and gets fewer.
    int count = random.nextInt(1, (rule == Algorithm.EMP ? 9 : 16) * shape.blockRows());
    List<Word> sent = Streams.rows(shape, code, count, random);
    List<Word> received = noisy(shape, sent, random.nextDouble(0.6, 2) * code.t(), random);
    boolean ideal = random.nextInt(4) == 0;
    StreamDecoder reference =
        ideal
            ? WindowDecoder.withIdeal(shape, rule, window, code.t(), row -> sent.get((int) row))
            : WindowDecoder.withBdd(shape, rule, window, code);
    PackedWindowDecoder packed =
        ideal
            ? PackedWindowDecoder.withIdeal(shape, rule, window, code)
            : PackedWindowDecoder.withBdd(shape, rule, window, code);
    // A stream before this one must leave nothing behind.
    received.forEach(packed::accept);
    packed.restart();
    List<Word> hidden = ideal ? sent : sent.stream().map(row -> Word.zero(code.n())).toList();
    List<Word> decided = assertEqualRuns(shape, window, reference, packed, received, hidden);
    boolean miscorrected = false;
    for (int row = 0; row < count; row++) {
      Word wrong = decided.get(row).xor(real(shape, sent.get(row)));
      Word changed = decided.get(row).xor(received.get(row));
      miscorrected |= IntStream.of(wrong.ones()).anyMatch(changed::get);
    }
    Statistics.label("a miscorrection in the output")
        .collect(miscorrected)
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 15));
  }

  private static void assertEqualOnSixBlocks(
      StreamShape shape, LinearCode code, String ruleId, Window window) {
    Random random = new Random(Effort.seed());
    DecodingRule rule = DecodingRule.parse(ruleId);
    List<Word> sent = Streams.rows(shape, code, 6 * shape.blockRows(), random);
    ComponentDecoder bdd = WindowDecoder.ofColumns(new PackedBdd(code), code.extended());
    assertEqualRuns(
        shape,
        window,
        new WindowDecoder(shape, rule, window, row -> bdd),
        PackedWindowDecoder.withBdd(shape, rule, window, code),
        noisy(shape, sent, 1.6 * code.t(), random),
        sent.stream().map(row -> Word.zero(code.n())).toList());
  }

  /**
   * Returns the decided rows.
   *
   * @param hidden what is taken off each row for the packed decoder, whose ideal form sees errors
   */
  private static List<Word> assertEqualRuns(
      StreamShape shape,
      Window window,
      StreamDecoder reference,
      StreamDecoder packed,
      List<Word> received,
      List<Word> hidden) {
    List<Word> expected = new ArrayList<>();
    List<Word> actual = new ArrayList<>();
    int m = shape.blockRows();
    for (int row = 0; row < received.size(); row++) {
      expected.addAll(reference.accept(received.get(row)));
      actual.addAll(packed.accept(received.get(row).xor(real(shape, hidden.get(row)))));
      assertEquals(expected.size(), actual.size());
      int oldest = Math.max(0, row + 1 - (window.blocks() - 1) * m);
      for (int r = oldest; r <= row && (row + 1) % m == 0; r++) {
        assertEquals(reference.incoming(r), packed.incoming(r).xor(hidden.get(r)), "row " + r);
      }
    }
    expected.addAll(reference.finish());
    actual.addAll(packed.finish());
    assertEquals(received.size(), actual.size());
    for (int row = 0; row < received.size(); row++) {
      assertEquals(expected.get(row), actual.get(row).xor(real(shape, hidden.get(row))));
    }
    return expected;
  }

  private static List<Word> noisy(
      StreamShape shape, List<Word> sent, double errorsPerRow, Random random) {
    double p = errorsPerRow / shape.n();
    return sent.stream()
        .map(row -> real(shape, row).xor(Word.of(shape.realBits(), i -> random.nextDouble() < p)))
        .toList();
  }

  private static Word real(StreamShape shape, Word row) {
    return row.slice(shape.virtualBits(), shape.n());
  }
}
