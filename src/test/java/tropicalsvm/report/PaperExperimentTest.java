package tropicalsvm.report;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import tropicalsvm.report.PaperExperiment.Estimate;

public class PaperExperimentTest {
  @Test
  public void everyMethodBeatsGuessingOnDeepSpeciesTrees() {
    for (String method : PaperExperiment.METHODS) {
      Estimate deep = Estimate.of(PaperExperiment.accuracies(method, 10, 25, 3));
      assertTrue(method + ": " + deep, deep.mean() > 0.75);
    }
  }

  @Test
  public void theErrorBarIsTheStandardErrorOfTheMean() {
    Estimate estimate = Estimate.of(new double[] {0.6, 0.8});
    assertEquals(0.7, estimate.mean(), 1e-12);
    assertEquals(0.1, estimate.error(), 1e-12);
  }
}
