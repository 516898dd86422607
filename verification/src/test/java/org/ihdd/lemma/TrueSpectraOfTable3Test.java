package org.ihdd.lemma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ihdd.certificate.Claim;
import org.ihdd.certificate.ThresholdKind;
import org.ihdd.io.SpectrumFile;
import org.ihdd.prove.PaperTable;
import org.ihdd.prove.Thresholds;
import org.ihdd.prove.TrueSpectra;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * What the errata say of Table III with true spectra, most of which cost too much for the suite.
 */
@Tag("slow")
final class TrueSpectraOfTable3Test {
  @Test
  void ofThe28EntriesInReachOnlyTheFirstIsNotTooLow() {
    // The one that takes over half an hour is read, and the others are counted again.
    TrueSpectra spectra =
        new TrueSpectra(
            code ->
                code.n() == 511 && code.t() == 7
                    ? SpectrumFile.findIn(Path.of("../docs/spectra"), code)
                    : Optional.empty());
    List<PaperTable.Entry> inReach =
        PaperTable.entries().stream()
            .filter(
                entry -> entry.n().isPresent() && (entry.t() < 7 || entry.n().getAsInt() < 1023))
            .toList();
    assertEquals(28, inReach.size());
    for (PaperTable.Entry entry : inReach) {
      Claim claim =
          Thresholds.certify(
                  spectra.modelOf(entry).orElseThrow(),
                  new ThresholdKind.Coupled(PaperTable.CHAIN),
                  4)
              .claim();
      BigDecimal printed = entry.printed();
      assertTrue(
          entry.equals(inReach.get(0))
              ? claim.upper().compareTo(printed) < 0
              : claim.lower().compareTo(printed.add(printed.ulp())) > 0,
          entry + " has " + claim.threshold());
    }
  }
}
