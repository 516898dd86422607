package org.ihdd.cli.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ihdd.cli.Run;
import org.ihdd.io.SpectrumFile;
import org.ihdd.reference.code.BchCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedSpectraTest {
  private static final Path SAVED = Path.of("../docs/spectra");

  @TempDir Path folder;

  /** The dual of the Hamming code is the simplex code. */
  @Test
  void theDualsWeightsStandForTheCodes() throws IOException {
    String compact = Run.ihdd("spectrum --n 7 --t 1 --dual --format csv").succeeded();
    assertEquals("weight,count,format=2,dual\n0,1\n4,7\n7,0\n", compact);
    Path file = Files.writeString(folder.resolve("dual.csv"), compact);
    assertEquals("[1, 0, 0, 7, 7, 0, 0, 1]", SpectrumFile.read(file, 7).counts().toString());
    Run.ihdd("spectrum --n 8 --spectrum", file).assertRefused("of length 7, not 8");
    Run.ihdd("spectrum --n 7 --spectrum", Files.writeString(file, compact.replace("4,7", "4,6")))
        .assertRefused("MacWilliams");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weight,count,format=2,dual,\n0,1,\n4,7,\n7,0,\n",
        "weight;count;format=2;dual;Remarks\n0;1;;;zero\n4;7;;;checked\n7;0;;;\n",
        "dual,format=2,count,weight\n,,1,0\n,,7,4\n,,0,7\n"
      })
  void theyMayHaveBeenThroughASpreadsheet(String saved) throws IOException {
    Path file = Files.writeString(folder.resolve("dual.csv"), saved);
    assertEquals("[1, 0, 0, 7, 7, 0, 0, 1]", SpectrumFile.read(file, 7).counts().toString());
  }

  /**
   * Finding one tests its MacWilliams identities, its dimension and its 2t weights without a word.
   */
  @ParameterizedTest
  @CsvSource({"255, 7", "511, 7", "1023, 6"})
  void theCostlySpectraAreKept(int n, int t) {
    assertEquals(
        2 * t + 1, SpectrumFile.findIn(SAVED, BchCode.of(n, t)).orElseThrow().minimumDistance());
  }
}
