package tropicalsvm.trees.internal;

import tropicalsvm.trees.BadInputException;

/** The input is something other than trees, rather than trees with a fault. */
public final class NotTreesException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Takes the file, and what it is instead. */
  public NotTreesException(String place, String problem) {
    super(place, problem);
  }
}
