package tropicalsvm.trees.internal;

import tropicalsvm.trees.BadInputException;

/** The input is something other than trees, rather than trees with a fault. */
public class NotTreesException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Takes the file, and what it is instead. */
  public NotTreesException(String place, String problem) {
    super(place, problem);
  }

  /** The input says NA for every tree, as the file of a gene that failed may. */
  public static final class OnlyMissing extends NotTreesException {
    private static final long serialVersionUID = 1L;

    /** Takes the file. */
    public OnlyMissing(String place) {
      super(place, "the file says NA, and has no tree; choose a file that holds trees");
    }
  }
}
