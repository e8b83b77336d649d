package tropicalsvm.trees.internal.parse;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.Test;

public class DecimalsTest {
  private final Random random = new Random(1);

  private static void assertAsJava(String text) {
    assertEquals(text, Double.valueOf(text), Double.valueOf(Decimals.parse(text)));
  }

  @Test
  public void anyDigitsAndExponentGiveJavasOwnValue() {
    for (int trial = 0; trial < 200_000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), random.nextInt(5) == 0 ? "" : ".");
      String[] exponents = {"", "", "e-", "E-0", "e+", "e"};
      String exponent = exponents[random.nextInt(exponents.length)];
      assertAsJava(text + (exponent.isEmpty() ? "" : exponent + random.nextInt(25)));
    }
  }

  @Test
  public void numbersAtAndBesideATieAreRoundedAsJavaRoundsThem() {
    for (int trial = 0; trial < 50_000; trial++) {
      double below = Math.scalb(1 + random.nextDouble(), random.nextInt(72) - 14);
      BigDecimal tie = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      assertAsJava(tie.round(new MathContext(17 + random.nextInt(2))).toPlainString());
    }
  }

  @Test
  public void signsZerosAndExtremesAreNumbers() {
    for (String text : "0 -0 +1 -2.5 .5 5. 1e-400 1e400 9007199254740993 0e-999".split(" ")) {
      assertAsJava(text);
    }
  }

  @Test
  public void otherTextIsNoNumber() {
    for (String text : ",.,-,e-1,.e-1,1e,1e-,1e-x,1.2.3,1f,0x10,NaN,1e--1,1-10".split(",")) {
      assertTrue(text, Double.isNaN(Decimals.parse(text)));
    }
  }
}
