package org.ihdd.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihdd.exact.BadInputException;
import org.ihdd.io.spectrum.SpectrumText;
import org.ihdd.reference.code.BchCode;
import org.ihdd.reference.code.BchParameters;
import org.ihdd.reference.spectrum.ExactSpectrum;
import org.ihdd.reference.spectrum.Spectra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumFileTest {
  /** The extended Golay code. */
  private static final String ROWS = "0,1\n8,759\n12,2576\n16,759\n24,1\n";

  private static final List<BigInteger> GOLAY =
      IntStream.rangeClosed(0, 24)
          .map(w -> w % 24 == 0 ? 1 : w % 8 == 0 ? 759 : w == 12 ? 2576 : 0)
          .mapToObj(BigInteger::valueOf)
          .toList();

  @TempDir Path folder;

  @Test
  void readsAndWritesFormatOne() throws IOException {
    byte[] sample;
    try (InputStream stream = getClass().getResourceAsStream("spectrum-format-1.csv")) {
      sample = stream.readAllBytes();
    }
    ExactSpectrum read = SpectrumFile.read(Files.write(folder.resolve("old.csv"), sample), 24);
    assertEquals(GOLAY, read.counts());
    SpectrumFile.write(folder.resolve("new.csv"), read);
    assertEquals(new String(sample, UTF_8), Files.readString(folder.resolve("new.csv")));
  }

  @Test
  void readsEveryLayoutInEveryEncoding() throws IOException {
    for (String title : List.of("", "weight,count\n", "24 12 8 Golay code\n\nGewicht,Anzahl\n")) {
      for (String separator : List.of(",", ";", "\t", " ", "   ", " , ", " | ")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          String text = (title + ROWS).replace(",", separator).replace("\n", lineEnd);
          assertEquals(GOLAY, read("\uFEFF" + text, UTF_8), text);
          assertEquals(GOLAY, read(text, UTF_16), text);
          assertEquals(GOLAY, read(text, UTF_16LE), text);
        }
      }
    }
  }

  @Test
  void readsWhatSpreadsheetsAndPeopleAdd() throws IOException {
    for (String text :
        List.of(
            "sep=;\n" + ROWS.replace(",", ";").replace("\n", ";;\n") + ";;;\n",
            "# from a book\n" + ROWS.replace("\n", " # checked\n") + "Total,4096",
            ROWS.replaceAll("([0-9]+)", "\"$1\""),
            ROWS.replaceAll("([0-9]+)", "$1.0"),
            ROWS.replace("2576", "\"2,576\""),
            ROWS.replace(",", ";").replace("2576", "2.576"),
            ROWS.replace("2576", "2\u00A0576"),
            ROWS.replace("2576", "2.576E+03"),
            ROWS.replace("0,1\n", ""),
            "24,1\n16,759\n12,2576\n8,759\n8,759\n3,0",
            "Count,Weight\n" + ROWS.replaceAll("([0-9]+),([0-9]+)", "$2,$1"),
            ",weight,count,note\n" + ROWS.replaceAll("(.+)", "7,$1,ok"))) {
      assertEquals(GOLAY, read(text, UTF_8), text);
    }
    assertEquals(GOLAY, read("Répartition\n" + ROWS, ISO_8859_1));
  }

  @Test
  void readsWhatAlgebraSystemsPrint() throws IOException {
    String list = GOLAY.toString();
    for (String text :
        List.of(
            list,
            list.replace("759,", "759,\n ").replace("2576", "25\\\n76"),
            "gap> WeightDistribution(C);\n" + list + "\ngap> ",
            "[24,12,8] Golay code\nW := " + list + ";",
            "array(" + list.replace(",", ".,") + ", dtype=object)",
            "{\"n\": 24, \"spectrum\": " + list.replaceAll("([0-9]+)", "\"$1\"") + "}",
            list.replaceAll("[\\[\\]]", ""),
            "count\n" + list.replaceAll("[\\[\\]]", "").replace(", ", "\r\n"),
            "> WeightDistribution(C);\n[ <0, 1>, <8, 759>, <12,\n2576>, <16, 759>, <24, 1> ]",
            "[(8, 759), (12, 2576), (16, 759), (24, 1)]",
            "[ [ 0, 1 ], [ 8, 759 ],\n [ 12, 2576 ], [ 16, 759 ], [ 24, 1 ] ]",
            "<0, 1>, <8, 759>,\n<12, 2576>\n<16, 759> <24, 1>",
            "{0: 1, 8: 759, 12: 2576, 16: 759, 24: 1}",
            "$.1^24 + 759*$.1^16*$.2^8 + 2576*$.1^12*$.2^12 +\n    759*$.1^8*$.2^16 + $.2^24",
            "sage: C.weight_enumerator()\n"
                + "x^24 + 759*x^16*y^8 + 2576*x^12*y^12 + 759*x^8*y^16 + y^24",
            "x_1^24+759*x_1^16+25\\\n76*x_1^12+759*x_\\\n1^8+1",
            "A(z) = 1 + 759z^8 + 2576 z^{12}\n + 759*z**16 + z^24.",
            "0,1\n4,759\n6,2576\n8,759\n12,1",
            "0 1\n1 0\n2 759\n3 2576\n4 759\n5 0\n6 1",
            "1, 0, 759, 2576, 759, 0, 1")) {
      assertEquals(GOLAY, read(text, UTF_8), text);
    }
  }

  /** The counts are those that GAP 4.12 with GUAVA prints for BinaryGolayCode(). */
  @Test
  void readsTheGolayCodeOfLength23() throws IOException {
    String list =
        "1, 0, 0, 0, 0, 0, 0, 253, 506, 0, 0, 1288, 1288, 0, 0, 506, 253, 0, 0, 0, 0, 0, 0, 1";
    for (String text :
        List.of(
            "[ " + list.replace("506, 0", "506, \n  0") + " ]",
            list.replace(", ", "\n"),
            "[ <0, 1>, <7, 253>, <8, 506>, <11, 1288>, <12, 1288>, <15, 506>, <16, 253>, <23, 1> ]",
            "x^23+253*x^16+506*x^15+1288*x^12+1288*x^11+506*x^8+253*x^7+1")) {
      Path file = Files.writeString(folder.resolve("golay"), text);
      assertEquals("[" + list + "]", SpectrumFile.read(file, 23).counts().toString());
      for (int n : new int[] {22, 24}) {
        String message =
            assertThrows(BadInputException.class, () -> SpectrumFile.read(file, n)).getMessage();
        assertTrue(
            message.contains("length 23, not " + n) || message.contains("above n = 22"), message);
      }
    }
  }

  /** The simplex code lacks the all-one word, so the wrong variable would give other counts. */
  @Test
  void findsTheVariableThatCountsOnes() {
    for (String text : List.of("x^7 + 7*x^3*y^4", "7*x^4*y^3 + y^7", "7*x^4 + 1", "0,1\n2,7")) {
      assertEquals("[1, 0, 0, 0, 7, 0, 0, 0]", SpectrumText.parse(text, 7).toString(), text);
    }
    assertEquals("[1, 0, 1, 0]", SpectrumText.parse("x^3 + x*y^2", 3).toString());
  }

  @Test
  void refusesPrintedFormsWithTheCause() {
    assertRefused("left out at '...'", "[ 1, 0, 0, ..., 0, 1 ]");
    assertRefused("left out at '...'", "x^24+759*x^16+…+1");
    assertRefused("never closed", "[ <0, 1>, <8, 759>,\n");
    assertRefused("length 7, not 24", "x^7 + 7*x^4*y^3 + 7*x^3*y^4 + y^7");
    assertRefused("differ in their degree", "x^24 + 759*x^15*y^8");
    assertRefused("no term for the zero word", "759*z^8 + z^24");
    assertRefused("ends with no term", "1 + 759*z^8 +");
    assertRefused("multiplied out", "(x^8 + y^8)^3");
    assertRefused("from A_0 = 1 on", "759\n2576\n759\n1");
    assertRefused("another count", GOLAY + "\n[ <0, 1>, <8, 1> ]");
    // Both the code of length 12 that has all even words, and that code with each bit doubled.
    assertRefused("weight/2", "0,1\n2,66\n4,495\n6,924\n8,495\n10,66\n12,1");
  }

  @Test
  void refusesWithTheCause() {
    assertRefused("Line 3: The count '1.2E+35' has been rounded", ROWS.replace("2576", "1.2E+35"));
    assertRefused("rounded", ROWS.replace(",", ";").replace("2576", "2,58E+03"));
    assertRefused("power of two", ROWS.replace("2576", "2580"));
    assertRefused("power of two", ROWS.replace("24,1\n", ""));
    assertRefused("MacWilliams", ROWS.replace("759", "758").replace("2576", "2578"));
    assertRefused("not a whole number", ROWS.replace("2576", "5153/2"));
    assertRefused("not a whole number", ROWS.replace("2576", "-2576"));
    assertRefused("not one weight and one count", ROWS.replace("2576", "2,576"));
    assertRefused("above n = 24", ROWS + "25,1");
    assertRefused("another count on line 2", ROWS + "8,758");
    assertRefused("too long", ROWS.replace("2576", "9".repeat(100_001)));
    // What is left is the spectrum of the repetition code, so no identity would object.
    assertRefused("Line 2: '8=759=12=2576=16,759' is not a row", "0,1\n8=759=12=2576=16,759\n24,1");
    assertRefused("without 'dual'", "weight,count,format=2\n" + ROWS);
    assertRefused("newer ihdd", "weight,count,format=3\n" + ROWS);
    assertRefused("newer ihdd", "weight,count,format=3,dual\n" + ROWS);
    assertRefused("No row", "");
    assertRefused("JSON", "{\"points\": []}");
    assertRefused("not a text file", "PK\3\4...");
  }

  @Property(tries = 3000)
  void aDamagedFileGivesTheSameSpectrumOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    String alphabet = "0123456789,;.\t \"'eE+-/#|\n\r\0xyé[]<>(){}:*^\\$=";
    List<String> forms =
        List.of(
            SpectrumFile.HEADER + "\n" + ROWS,
            GOLAY.toString(),
            GOLAY.toString().replaceAll("[^0-9]+", "\n"),
            "[ <0, 1>, <8, 759>, <12, 2576>,\n<16, 759>, <24, 1> ]",
            "x^24 + 759*x^16*y^8 + 2576*x^12*y^12 +\n759*x^8*y^16 + y^24",
            "x^24+759*x^16+2576*x^12+759*x^8+1");
    StringBuilder text = new StringBuilder(forms.get(random.nextInt(forms.size())));
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      String insert = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
      text.replace(at, at + random.nextInt(3), insert.repeat(random.nextInt(3)));
    }
    try {
      assertEquals(GOLAY, ExactSpectrum.of(SpectrumText.parse(text.toString(), 24)).counts());
    } catch (BadInputException refusal) {
      assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
    }
  }

  @Test
  void findsACodeByWhatTheFileHolds() throws IOException {
    BchCode code = BchCode.of(31, 2);
    BchCode even = BchCode.of(new BchParameters(31, 2, true, false));
    Files.writeString(folder.resolve("notes.txt"), "nothing of use");
    Files.createDirectory(folder.resolve("older"));
    SpectrumFile.write(folder.resolve("a"), Spectra.exact(BchCode.of(31, 3)));
    SpectrumFile.write(folder.resolve("b"), Spectra.exact(BchCode.of(32, 2)));
    assertEquals(Optional.empty(), SpectrumFile.findIn(folder, code));

    SpectrumFile.write(folder.resolve("c"), Spectra.exact(code));
    Files.writeString(folder.resolve("c as a list"), Spectra.exact(code).counts().toString());
    assertEquals(Optional.of(Spectra.exact(code)), SpectrumFile.findIn(folder, code));
    assertEquals(Optional.of(Spectra.exact(even)), SpectrumFile.findIn(folder, even));
    assertThrows(BadInputException.class, () -> SpectrumFile.findIn(folder.resolve("no"), code));
  }

  @Test
  void refusesTwoSpectraThatBothFit() {
    SpectrumFile.write(folder.resolve("a"), Spectra.exact(BchCode.of(100, 2)));
    SpectrumFile.write(
        folder.resolve("b"), Spectra.exact(BchCode.of(BchParameters.of(100, 2), 0x83)));
    assertThrows(BadInputException.class, () -> SpectrumFile.findIn(folder, BchCode.of(100, 2)));
  }

  private List<BigInteger> read(String text, Charset charset) throws IOException {
    return SpectrumFile.read(Files.writeString(folder.resolve("s.csv"), text, charset), 24)
        .counts();
  }

  private void assertRefused(String cause, String text) {
    String message = assertThrows(BadInputException.class, () -> read(text, UTF_8)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
