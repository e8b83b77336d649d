package weka.core.converters.internal;

import tropicalsvm.trees.internal.sets.OptionSpelling;

/** Failures as a Weka user is told of them. */
public final class Messages {
  private Messages() {}

  /** Returns the cause and the cure, with options spelt as in Weka. */
  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; start Weka with a larger -Xmx, or thin the trees.";
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : OptionSpelling.forWeka(message);
  }
}
