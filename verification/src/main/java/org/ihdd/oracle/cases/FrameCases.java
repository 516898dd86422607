package org.ihdd.oracle.cases;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ihdd.oracle.cases.NoisyFrame.Kind;
import org.ihdd.oracle.codes.RelatedCodes;
import org.ihdd.reference.code.LinearCode;
import org.ihdd.reference.code.Word;
import org.ihdd.reference.graph.ProductEncoder;

/** The frames that a product decoder is tried on. */
public final class FrameCases {

  private final RelatedCodes related;
  private final LinearCode code;
  private final int n;
  private final int t;
  private final int iterations;

  /**
   * The cases for the product of a code with itself, and a decoder that runs so many iterations.
   */
  public FrameCases(RelatedCodes related, int iterations) {
    this.related = related;
    this.iterations = iterations;
    code = related.code();
    n = code.n();
    t = code.t();
  }

  /**
   * The families. Every second frame of each has its errors transposed, but for those of other
   * conventions.
   */
  public List<CaseFamily<NoisyFrame>> families() {
    List<CaseFamily<Word>> hard = new ErrorPatterns(related).families();
    LightCodewords light = new LightCodewords(code);
    return List.of(
        family(Kind.CORNERS, this::corners),
        family(Kind.STOPPING_SET, (round, random) -> stoppingSet(random)),
        family(Kind.RANDOM_NOISE, (round, random) -> noise(n * t, n * (2 * t + 1), random)),
        family(Kind.SLOW_CHAIN, this::band),
        family(
            Kind.MISCORRECTION,
            (round, random) -> repeated(light.miscorrectingErrors(random), random)),
        family(Kind.NEAR_STOPPING_SET, (round, random) -> lessOne(stoppingSet(random), random)),
        family(Kind.LINE_BURST, (round, random) -> noisyLines(random)),
        family(Kind.RANDOM_NOISE, (round, random) -> noise(n * (t + 1), n * (t + 3), random)),
        family(
            Kind.HARD_COMPONENT,
            (round, random) ->
                repeated(hard.get(random.nextInt(hard.size())).draw(round, random), random)),
        family(Kind.RANDOM_NOISE, (round, random) -> noise(0, round % 4 == 0 ? 0 : n * t, random)),
        this::inOtherConvention);
  }

  private CaseFamily<NoisyFrame> family(Kind kind, CaseFamily<Word> pattern) {
    return (round, random) -> {
      Word drawn = pattern.draw(round, random);
      Word errors = round % 2 == 0 ? drawn : RowAfterRow.transposed(drawn, n);
      Word sent = codeword(code, random);
      return new NoisyFrame(sent, sent.xor(errors), errors.weight() == 0 ? Kind.CLEAN : kind);
    };
  }

  private NoisyFrame inOtherConvention(long round, Random random) {
    RelatedCodes.Convention other = related.otherConvention(round);
    Word sent = other.order().arrangeFrame(codeword(other.code(), random), n, code.extended());
    return new NoisyFrame(sent, sent.xor(noise(1, t, random)), Kind.OTHER_CONVENTION);
  }

  /** From the third round on, a corner's column is too noisy to help its row. */
  private Word corners(long round, Random random) {
    Word column = RandomChoices.filled(Word.ofOnes(n, 0, n - 1), round < 2 ? 2 : t + 2, random);
    return crossing(column, round % 4 < 2 ? Word.ofOnes(n, 0, n - 1) : Word.ofOnes(n, n - 1));
  }

  private Word stoppingSet(Random random) {
    return repeated(RandomChoices.errors(n, t + 1, random), random);
  }

  /** The same errors in t + 1 rows, so that the columns cannot hide what the rows do. */
  private Word repeated(Word row, Random random) {
    Word edge = Word.ofOnes(n, random.nextBoolean() ? 0 : n - 1);
    return crossing(
        RandomChoices.filled(random.nextBoolean() ? edge : Word.zero(n), t + 1, random), row);
  }

  private Word crossing(Word rows, Word columns) {
    return Word.of(n * n, bit -> rows.get(bit / n) && columns.get(bit % n));
  }

  private Word noisyLines(Random random) {
    Word rows = RandomChoices.errors(n, RandomChoices.between(1, t + 1, random), random);
    return Word.of(n * n, bit -> rows.get(bit / n) && random.nextBoolean());
  }

  /** Row i has errors in columns i to i + t. An iteration clears about t rows at each end. */
  private Word band(long round, Random random) {
    int longest = (int) Math.min(n - t, 2L * t * (iterations + 2));
    int length = round % 4 < 2 ? longest : RandomChoices.between(1, longest, random);
    List<Integer> rows = RandomChoices.permutation(n, random);
    List<Integer> columns = RandomChoices.permutation(n, random);
    return Word.ofOnes(
        n * n,
        IntStream.range(0, length)
            .flatMap(
                i -> IntStream.rangeClosed(i, i + t).map(j -> rows.get(i) * n + columns.get(j)))
            .toArray());
  }

  private Word noise(int fewest, int most, Random random) {
    return RandomChoices.errors(
        n * n, Math.min(RandomChoices.between(fewest, most, random), n * n / 2), random);
  }

  private static Word lessOne(Word errors, Random random) {
    int[] ones = errors.ones();
    return errors.flip(ones[random.nextInt(ones.length)]);
  }

  private static Word codeword(LinearCode component, Random random) {
    int messageBits = component.k() * component.k();
    return new ProductEncoder(component).encode(RandomChoices.nonzero(messageBits, random));
  }
}
