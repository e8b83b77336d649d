package weka.core.converters.internal;

import tropicalsvm.trees.internal.sets.OptionSpelling;

/** Failures as a Weka user is told of them. */
public final class Messages {
  private Messages() {}

  /** Returns the cause and the cure, with options spelt as in Weka. */
  public static String of(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "The trees do not fit in Java's memory; start Weka with a larger -Xmx, thin the trees, or"
          + " use tropical-svm.jar, whose commands keep trees as trees and take far more.";
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : OptionSpelling.forWeka(message);
  }
}
