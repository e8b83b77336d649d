package tropicalsvm.learn.internal.stacking;

import tropicalsvm.learn.internal.fit.Form;

/**
 * The default with a part switched off, to measure what that part adds or to save its time. No
 * option selects one.
 */
public enum Ablation {
  /** The whole default. */
  NONE,

  /** The base learners keep the weights that the LP would start from. */
  WITHOUT_LP,

  /** Only the linear SVM and kernel ridge regression. */
  WITHOUT_TROPICAL_LEARNERS,

  /** Only the hyperplanes and their ensemble. */
  TROPICAL_LEARNERS_ALONE,

  /** The model predicts as the default does, but cannot be read. A fold's need not be. */
  WITHOUT_INTERPRETATION;

  boolean allows(Form form) {
    boolean tropical = form != Form.LINEAR_SVM && form != Form.KERNEL_RIDGE;
    return this != (tropical ? WITHOUT_TROPICAL_LEARNERS : TROPICAL_LEARNERS_ALONE);
  }
}
