package tropicalsvm.trees;

import java.io.IOException;

/** Input that cannot be used. The message names the place, the cause and the cure. */
public class BadInputException extends IOException {
  private static final long serialVersionUID = 1L;

  BadInputException(String place, String problem) {
    super(place + ": " + problem);
  }

  /** The input is something other than trees, rather than trees with a fault. */
  static final class NotTrees extends BadInputException {
    private static final long serialVersionUID = 1L;

    NotTrees(String place, String problem) {
      super(place, problem);
    }
  }
}
