package tropicalsvm.learn;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.Test;
import tropicalsvm.lp.Interruption;

public class WorkersTest {
  @Test
  public void nestedTasksKeepTheirOrderAndShareTheSlots() {
    Workers workers = new Workers(3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    List<List<Integer>> results =
        workers.map(
            2,
            outer ->
                workers.map(
                    4,
                    inner -> {
                      most.accumulateAndGet(running.incrementAndGet(), Math::max);
                      LockSupport.parkNanos(2_000_000);
                      running.decrementAndGet();
                      return 10 * outer + inner;
                    }));
    assertEquals(List.of(List.of(0, 1, 2, 3), List.of(10, 11, 12, 13)), results);
    assertTrue(most + " tasks ran at once", most.get() <= 3);
  }

  @Test(timeout = 60_000)
  public void ofSeveralFailuresTheFirstTasksIsThrown() {
    Phaser together = new Phaser(3);
    Runnable failing =
        () ->
            new Workers(3)
                .run(
                    3,
                    task -> {
                      together.arriveAndAwaitAdvance();
                      throw new IllegalStateException("task " + task);
                    });
    assertEquals("task 0", assertThrows(IllegalStateException.class, failing::run).getMessage());
  }

  @Test(timeout = 60_000)
  public void anInterruptReachesEveryRunningTask() {
    Thread caller = Thread.currentThread();
    Phaser together = new Phaser(3);
    Runnable endless =
        () ->
            new Workers(3)
                .run(
                    3,
                    task -> {
                      together.arriveAndAwaitAdvance();
                      if (Thread.currentThread() == caller) {
                        caller.interrupt();
                      }
                      while (true) {
                        Interruption.check();
                        LockSupport.park();
                      }
                    });
    assertThrows(CancellationException.class, endless::run);
    assertTrue(Thread.interrupted());
  }
}
