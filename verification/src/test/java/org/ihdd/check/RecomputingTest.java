package org.ihdd.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.ihdd.certificate.CertificateJson;
import org.ihdd.certificate.Forgery;
import org.ihdd.io.SpectrumFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a check with recomputing ends before any long enumeration. */
class RecomputingTest {
  @ParameterizedTest
  @ValueSource(strings = {"uncoupled", "carried-spectrum", "descent", "file-spectrum"})
  void aCheapSpectrumOrAModelIsCheckedAsUsual(String sample) {
    assertEquals(Forgery.of(sample).check(), recomputing(Forgery.of(sample)));
  }

  @Test
  void aProofThatFailsWithItsOwnCountsIsNotWorthTheEnumeration() {
    List<BigInteger> counts =
        SpectrumFile.read(Path.of("../docs/spectra/bch-511-7.csv"), 511).counts();
    Verdict verdict =
        recomputing(ScalarRulesTest.code(511, 7, "2", "1").set("/claim/counts", counts));
    assertEquals(Verdict.Status.INVALID, verdict.status());
    assertTrue(verdict.reason().contains("lower <= upper"), verdict.reason());
  }

  @Test
  void aSpectrumOutOfAllReachIsUndecided() {
    Verdict verdict = recomputing(ScalarRulesTest.code(4095, 10, "1", "2"));
    assertEquals(Verdict.Status.UNDECIDED, verdict.status());
    assertTrue(verdict.statement().contains("(4095,3975) BCH code"), verdict.statement());
    assertFalse(verdict.reason().contains("--recompute"), verdict.reason());
  }

  private static Verdict recomputing(Forgery forgery) {
    return Checker.checkRecomputing(
        CertificateJson.read(forgery.text()), share -> fail("The enumeration has started."));
  }
}
