package tropicalsvm.learn;

/** The tropical semiring in which a hyperplane is taken. */
public enum Algebra {
  /** Max-plus for the paper's variants; chosen on the training data for the others. */
  AUTO,
  /** Max-plus: a tree lies in the sector of the distance that is unusually large. */
  MAX,
  /** Min-plus: a tree lies in the sector of the distance that is unusually small. */
  MIN
}
