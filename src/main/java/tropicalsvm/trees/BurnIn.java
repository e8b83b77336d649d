package tropicalsvm.trees;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropicalsvm.internal.Words;

/** How many trees to drop from the start of each file. */
public final class BurnIn {
  /** Keeps every tree. */
  public static final BurnIn NONE = new BurnIn(BigDecimal.ZERO, false);

  private static final Pattern FORM =
      Pattern.compile("([0-9]{1,9})|([0-9]{1,2}(?:\\.[0-9]{1,9})?)\\h*%");

  private final BigDecimal amount;
  private final boolean percentage;

  private BurnIn(BigDecimal amount, boolean percentage) {
    this.amount = amount;
    this.percentage = percentage;
  }

  /**
   * Parses a count such as {@code 100}, or a percentage such as {@code 25%}, which rounds down.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static BurnIn parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "The burn-in "
              + Words.quoted(text)
              + " is neither a count of trees nor a percentage below 100; write it as 100 or 25%.");
    }
    boolean percentage = form.group(1) == null;
    return new BurnIn(new BigDecimal(form.group(percentage ? 2 : 1)), percentage);
  }

  /** Returns how many of a file's trees are dropped. */
  public int treesDropped(int trees) {
    return percentage
        ? amount.multiply(BigDecimal.valueOf(trees)).movePointLeft(2).intValue()
        : Math.min(trees, amount.intValue());
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return amount.toPlainString() + (percentage ? "%" : "");
  }
}
