package org.ihdd.fast.decoder;

import org.ihdd.exact.BadInputException;
import org.ihdd.fast.locator.ErrorLocator;
import org.ihdd.reference.code.BchCode;
import org.ihdd.reference.code.LinearCode;
import org.ihdd.reference.decoder.DecodingRule;

/** Refuses a decoder that would not fit, before anything is built. */
final class Memory {
  private Memory() {}

  /**
   * Returns how many decoders the heap holds beside the bytes that they share.
   *
   * @param furtherBytes what the caller adds to a decoder for each constraint
   * @param subject what is to be decoded, as the start of a sentence
   * @param smaller what to give instead
   * @throws BadInputException if it does not hold one
   */
  static long requireRoom(
      long constraints,
      LinearCode code,
      DecodingRule rule,
      int furtherBytes,
      long sharedBytes,
      String subject,
      String smaller) {
    int t = code.t();
    int elements = code.locators().map(locators -> locators.field().order() + 1).orElse(code.n());
    // Beyond the odd power sums that the 6t below covers: all 2t of them, and the further checks.
    int syndromeBytes = code instanceof BchCode ? 0 : 2 * t + (code.n() - code.k()) / 8 + 8;
    long decoder =
        constraints
                * (Engine.bytesPerConstraint(code.n(), t, rule)
                    + 6L * t
                    + syndromeBytes
                    + furtherBytes)
            + ErrorLocator.bytes(Math.max(elements, 2 * code.n()), t);
    long heap = Runtime.getRuntime().maxMemory();
    // Some collectors keep long-lived arrays in two thirds of the heap.
    long count = (heap / 3 * 2 - sharedBytes) / decoder;
    if (count < 1) {
      long megabytes = ((sharedBytes + decoder) >> 20) * 7 / 4 + 16;
      throw new BadInputException(
          "%s needs %d MB of memory, and Java has %d MB. Give %s, or set IHDD_JAVA_OPTS=-Xmx%dm."
              .formatted(subject, megabytes, heap >> 20, smaller, megabytes));
    }
    return count;
  }
}
