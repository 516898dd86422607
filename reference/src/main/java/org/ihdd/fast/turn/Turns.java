package org.ihdd.fast.turn;

/**
 * Gives turns only to the stale constraints, whose input has changed. A range is from its first
 * constraint up to, but not with, its end.
 */
public interface Turns {
  /** Makes a range of constraints as new, with zeros as their received bits. */
  void clear(int from, int to);

  /** Takes note that a range is to have turns. Those that no 1 has reached need none. */
  void admit(int from, int to);

  /** Gives a range its turns, in order, and returns whether any constraint was stale. */
  boolean ascend(int from, int to);

  /** The same from the last of them down. */
  boolean descend(int from, int to);

  /** Passes on the messages that have been held back, if the schedule is flooding. */
  default void endIteration() {}
}
