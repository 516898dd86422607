package org.ihdd.oracle.cases;

import java.util.List;
import org.ihdd.reference.code.Word;

/** Frames and streams, each written as one word, row after row. */
public final class RowAfterRow {
  private RowAfterRow() {}

  /** One or more words of equal length, one after another. */
  public static Word joined(List<Word> parts) {
    int each = parts.get(0).length();
    return Word.of(each * parts.size(), bit -> parts.get(bit / each).get(bit % each));
  }

  /** A square of n² bits with its rows and columns exchanged. */
  public static Word transposed(Word square, int n) {
    return Word.of(n * n, bit -> square.get(bit % n * n + bit / n));
  }
}
