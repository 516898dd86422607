package org.ihdd.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ihdd.certificate.Forgery;
import org.ihdd.certificate.ModelSpec;
import org.ihdd.exact.Truth;
import org.ihdd.reference.code.BchCode;
import org.ihdd.reference.evolution.Recursion;
import org.ihdd.reference.stream.BitErrors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each forgery makes a false claim, or a false proof, out of a valid certificate for a stream. */
class StreamRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/claim/window|4|one value for each position",
        "/claim/window|6|Run: an end",
        "/claim/iterations|2|Invariant",
        "/claim/iterations|4|Run: an end",
        "/claim/schedule|'flooding'|Invariant",
        "/claim/schedule|'serial'|",
        "/claim/tiles|1|",
        "/claim/tiles|3|",
        "/claim/delay|0|Run: an end",
        "/claim/delay|2|Invariant",
        "/claim/target-ber|'1e-10'|error rate below the target",
        "/claim/target-ber|'1e-8'|Run: an end",
        "/claim/t|3|Run: an end",
        "/upperWitness/steps|3|Run: an end",
        "/upperWitness/steps|1|Run: an end",
        "/upperWitness/steps|0|a step or more",
        "/lowerWitness/stages/0/state/9|'0'|step(S) <= S",
        "/lowerWitness/stages/0/state/9|'-1'|within [0, Z]",
        "/lowerWitness/stages/0/noise|'1'|the first at the bound",
        "/lowerWitness/stages/1/noise|'3.4'|falling noise",
        "/lowerWitness/stages/1/noise|'0.1'|error rate below the target",
        "/lowerWitness/stages|[]|stages",
        "/lowerWitness/range|'1'|Range",
        "/upperWitness/range|'1'|Range",
        "/lowerWitness|{'rule':'falls'}|another kind"
      })
  void aWindowsForgeryIsRejected(String key, String value, String reason) {
    Forgery.of("format-2/window").set(key, value).assertRejected(reason == null ? "" : reason);
  }

  @Test
  void aWindowsBoundsCannotMove() {
    Forgery valid = Forgery.of("format-2/window");
    String lower = valid.get("/claim/lower").asText();
    String upper = valid.get("/claim/upper").asText();
    Forgery.of("format-2/window")
        .bounds(upper, upper)
        .set("/lowerWitness/stages/0/noise", "'" + upper + "'")
        .assertRejected("Invariant");
    Forgery.of("format-2/window")
        .bounds(lower, lower)
        .set("/upperWitness/steps", 100_000)
        .assertRejected("Run: an end");
  }

  /** Less noise leaves more right bits to spoil, so the first stage alone does not cover it. */
  @Test
  void theStagesMustReachDownToNoNoise() {
    Forgery forgery = Forgery.of("format-2/window");
    forgery
        .set("/lowerWitness/stages", "[" + forgery.get("/lowerWitness/stages/0") + "]")
        .assertRejected("error rate below the target");
  }

  @Test
  void theRulesNeedPAndQToRise() {
    BitErrors errors =
        new BitErrors(Recursion.of(Models.build(new ModelSpec.Exact(BchCode.of(64, 3))), 30));
    assertEquals(Truth.TRUE, errors.riseUpTo(BigDecimal.valueOf(5)));
    assertEquals(Truth.FALSE, errors.riseUpTo(BigDecimal.valueOf(60)));
  }

  /** By a count over all words, the (10,2) code's mean Q falls from z = 4.8 to 5. */
  @Test
  void neitherSideIsProvedWhereTheyFall() {
    tinyWindow("4", "4")
        .set("/upperWitness", "{'rule':'run','range':'5','steps':3}")
        .assertRejected("upper bound: Rising");
    tinyWindow("5", "10")
        .set("/upperWitness", "{'rule':'all-noise'}")
        .set(
            "/lowerWitness",
            "{'rule':'invariant','range':'5','stages':[{'noise':'5','state':['5','5']}]}")
        .assertRejected("lower bound: Rising");
  }

  @Test
  void anInvariantHasAtMostAHundredStages() {
    Forgery forgery = Forgery.of("format-2/window");
    List<JsonNode> stages = new ArrayList<>();
    forgery.get("/lowerWitness/stages").forEach(stages::add);
    stages.addAll(0, Collections.nCopies(100 - stages.size(), stages.get(0)));
    forgery.set("/lowerWitness/stages", stages).assertValid();
    stages.add(0, stages.get(0));
    forgery.set("/lowerWitness/stages", stages).assertRejected("1 to 100 stages");
  }

  @ParameterizedTest
  @CsvSource({
    "/claim/L, 5",
    "/claim/L, 7",
    "/claim/tiles, 1",
    "/claim/tiles, 4",
    "/claim/delay, 0",
    "/claim/delay, 2"
  })
  void anotherChainIsRejected(String key, int value) {
    Forgery.of("format-2/stream").set(key, value).assertRejected("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-2/stream", "format-2/every-length"})
  void aChainsBoundsCannotMove(String sample) {
    String lower = Forgery.of(sample).get("/claim/lower").asText();
    String upper = Forgery.of(sample).get("/claim/upper").asText();
    Forgery.of(sample).bounds(upper, upper).assertRejected("At the lower bound");
    Forgery.of(sample).bounds(lower, lower).assertRejected("At the upper bound");
  }

  @Test
  void aDescentAtOneLengthIsNoProofForAll() {
    Forgery.of("format-2/stream").remove("/claim/L").assertRejected("another kind");
  }

  @Test
  void theScalarRuleServesOnlyBelowTheUncoupledThreshold() {
    String upper = Forgery.of("format-2/every-length").get("/claim/upper").asText();
    Forgery.of("format-2/every-length")
        .set("/lowerWitness", "{'rule':'falls'}")
        .bounds("4", upper)
        .assertValid();
    Forgery.of("format-2/every-length")
        .set("/lowerWitness", "{'rule':'falls'}")
        .assertRejected("Falls");
  }

  private static Forgery tinyWindow(String lower, String upper) {
    return Forgery.of("format-2/window")
        .set("/claim/n", 10)
        .set("/claim/tiles", 1)
        .set("/claim/delay", 0)
        .set("/claim/window", 2)
        .set("/claim/iterations", 1)
        .bounds(lower, upper);
  }
}
