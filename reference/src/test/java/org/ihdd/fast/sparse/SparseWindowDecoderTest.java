package org.ihdd.fast.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ihdd.fast.decoder.PackedWindowDecoder;
import org.ihdd.fast.noise.Noise;
import org.ihdd.reference.code.BchCode;
import org.ihdd.reference.code.CodeDefinition;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseWindowDecoderTest {
  @Provide
  Arbitrary<DecodingRule> passingRules() {
    return Arbitraries.of("emp", "imp", "mf").map(DecodingRule::parse);
  }

  @Property(tries = 90)
  void equalsTheReferenceMessageForMessage(
      @ForAll long seed, @ForAll("passingRules") DecodingRule rule, @ForAll WindowSchedule schedule)
      throws InterruptedException {
    assertEqualOnARandomStream(rule, schedule, new Random(seed));
  }

  @Property(tries = 100)
  void anchorsEqualTheReference(@ForAll long seed, @ForAll boolean newestFirst)
      throws InterruptedException {
    Random random = new Random(seed);
    assertEqualOnARandomStream(
        new DecodingRule.Anchor(random.nextInt(3)),
        newestFirst ? WindowSchedule.NEWEST_FIRST : WindowSchedule.SERIAL,
        random);
  }

  /** Rows have more bits than places, and from t = 5 on their syndromes take several longs. */
  @Property(tries = 150)
  void equalsThePackedDecoderOnLongerRows(@ForAll long seed, @ForAll WindowSchedule schedule)
      throws InterruptedException {
    Random random = new Random(seed);
    BchCode code = BchCode.of(2 * random.nextInt(60, 129), random.nextInt(1, 7));
    StreamShape shape = shape(code.n(), random);
    DecodingRule rule =
        DecodingRule.parse(List.of("emp", "imp", "mf", "anchor").get(random.nextInt(4)));
    boolean refused = rule instanceof DecodingRule.Anchor && schedule == WindowSchedule.FLOODING;
    Window window =
        new Window(
            random.nextInt(1, 4),
            random.nextInt(1, 3),
            refused ? WindowSchedule.NEWEST_FIRST : schedule);
    double p = random.nextDouble(0.8, 2) * code.t() / code.n();
    long wrong = assertEqualCounts(shape, rule, window, code, p, seed);
    Statistics.label("errors are left")
        .collect(wrong > 0)
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
  }

  @ParameterizedTest
  @ValueSource(strings = {"emp", "imp", "mf", "anchor"})
  void equalsThePackedDecoderOnG709AboveItsThreshold(String rule) throws InterruptedException {
    LinearCode code = LinearCode.of(CodeDefinition.Standard.G709_2);
    StreamShape shape = new StreamShape.G709();
    long wrong =
        assertEqualCounts(
            shape, DecodingRule.parse(rule), Window.DEFAULT, code, 0.0056, Effort.seed());
    assertTrue(wrong > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"emp", "imp", "anchor"})
  void aRowHoldsSixtyFourErrorsAndNoMore(String rule) throws InterruptedException {
    assertEquals(OptionalLong.of(64 * 64), squareOfErrors(rule, 64, 64));
    assertEquals(OptionalLong.empty(), squareOfErrors(rule, 64, 65));
    assertEquals(OptionalLong.empty(), squareOfErrors(rule, 65, 64));
    assertEquals(OptionalLong.empty(), squareOfErrors(rule, 128, 128));
  }

  /** The ideal decoder leaves such a pattern in the first block as it is. */
  private static OptionalLong squareOfErrors(String rule, int rows, int columns)
      throws InterruptedException {
    PrimitiveIterator.OfInt errors =
        IntStream.range(0, rows * 128).filter(bit -> bit % 128 < columns).iterator();
    return new SparseWindowDecoder(
            StreamShape.staircase(256),
            DecodingRule.parse(rule),
            Window.DEFAULT,
            BchCode.of(256, 2),
            /* ideal= */ true)
        .bitErrors(1, () -> errors.hasNext() ? errors.nextInt() : 128 * 128);
  }

  private static long assertEqualCounts(
      StreamShape shape, DecodingRule rule, Window window, LinearCode code, double p, long seed)
      throws InterruptedException {
    int bits = (int) shape.blockBits();
    long expected =
        PackedWindowDecoder.withBdd(shape, rule, window, code)
            .bitErrors(20, new Noise(seed, p, 0, bits));
    assertEquals(
        OptionalLong.of(expected),
        new SparseWindowDecoder(shape, rule, window, code, /* ideal= */ false)
            .bitErrors(20, new Noise(seed, p, 0, bits)));
    return expected;
  }

  private static void assertEqualOnARandomStream(
      DecodingRule rule, WindowSchedule schedule, Random random) throws InterruptedException {
    LinearCode code = Streams.code(random);
    StreamShape shape = shape(code.n(), random);
    Window window = new Window(random.nextInt(1, 4), random.nextInt(1, 4), schedule);
    // Enough blocks for the ring to go round. EMP decodes n words a turn, and gets fewer.
    int blocks = random.nextInt(1, rule == Algorithm.EMP ? 5 : 12);
    int rows = (blocks + window.blocks() + shape.reach()) * shape.blockRows();
    List<Word> sent = Streams.rows(shape, code, rows, random);
    boolean ideal = random.nextInt(4) == 0;
    StreamDecoder reference =
        ideal
            ? WindowDecoder.withIdeal(shape, rule, window, code.t(), row -> sent.get((int) row))
            : WindowDecoder.withBdd(shape, rule, window, code);
    SparseWindowDecoder sparse = new SparseWindowDecoder(shape, rule, window, code, ideal);
    // A stream before this one must leave nothing behind.
    sparse.bitErrors(12, new Noise(0, 0.2, 0, (int) shape.blockBits())).orElseThrow();

    double p = random.nextDouble(0.6, 2) * code.t() / code.n();
    SharedChannel channel = new SharedChannel(shape, window, sent, p, random, reference, sparse);
    OptionalLong wrong = sparse.bitErrors(blocks, channel);
    assertEquals(OptionalLong.of(channel.referenceErrors), wrong);
  }

  /** One in three is a staircase, on which IMP has a short cut. */
  private static StreamShape shape(int n, Random random) {
    return random.nextInt(3) == 0 ? StreamShape.staircase(n) : Streams.zipper(n, random);
  }

  /**
   * Gives the sparse decoder errors, and the reference the sent rows with the same ones. Before
   * each block it compares their messages.
   */
  private static final class SharedChannel implements IntSupplier {
    long referenceErrors;

    private final StreamShape shape;
    private final Window window;
    private final List<Word> sent;
    private final double p;
    private final Random random;
    private final StreamDecoder reference;
    private final SparseWindowDecoder sparse;
    private final Queue<Integer> pending = new ArrayDeque<>();
    private int arrived;
    private int decided;

    SharedChannel(
        StreamShape shape,
        Window window,
        List<Word> sent,
        double p,
        Random random,
        StreamDecoder reference,
        SparseWindowDecoder sparse) {
      this.shape = shape;
      this.window = window;
      this.sent = sent;
      this.p = p;
      this.random = random;
      this.reference = reference;
      this.sparse = sparse;
    }

    @Override
    public int getAsInt() {
      if (pending.isEmpty()) {
        compareMessages();
        sendBlock();
      }
      return pending.remove();
    }

    private void compareMessages() {
      int oldest = Math.max(0, arrived - (window.blocks() - 1) * shape.blockRows());
      for (int row = oldest; row < arrived; row++) {
        assertEquals(
            reference.incoming(row), sparse.incoming(row).xor(sent.get(row)), "row " + row);
      }
    }

    private void sendBlock() {
      for (int row = 0; row < shape.blockRows(); row++) {
        Word errors = Word.of(shape.realBits(), bit -> random.nextDouble() < p);
        for (int bit : errors.ones()) {
          pending.add(row * shape.realBits() + bit);
        }
        for (Word decision : reference.accept(realBits(arrived++).xor(errors))) {
          referenceErrors += decision.xor(realBits(decided++)).weight();
        }
      }
      pending.add((int) shape.blockBits());
    }

    private Word realBits(int row) {
      return sent.get(row).slice(shape.virtualBits(), shape.n());
    }
  }
}
