package tropicalsvm.trees;

import java.io.IOException;

/** Input that cannot be used. The message names the place, the cause and the cure. */
public class BadInputException extends IOException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the message {@code place: problem}.
   *
   * @param place the file, with the line and column if they are known
   * @param problem the cause and the cure
   */
  public BadInputException(String place, String problem) {
    super(place + ": " + problem);
  }
}
