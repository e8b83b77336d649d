package tropicalsvm.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.After;
import org.junit.Test;
import tropicalsvm.lp.Interruption;

public class WorkersTest {
  private final Workers workers = new Workers(3);

  @After
  public void close() {
    workers.close();
  }

  @Test
  public void nestedTasksKeepTheirOrderAndShareTheSlots() {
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
            workers.run(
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
            workers.run(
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

  @Test(timeout = 60_000)
  public void theSameHelpersServeEveryCallAndEndWithTheWorkers() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Phaser together = new Phaser(3);
    for (int call = 0; call < 5; call++) {
      workers.run(
          3,
          task -> {
            threads.add(Thread.currentThread());
            together.arriveAndAwaitAdvance();
          });
      // Long enough for the helpers to fall asleep.
      LockSupport.parkNanos(call * 2_000_000L);
    }
    assertEquals(3, threads.size());
    workers.close();
    assertEquals(
        List.of(Thread.currentThread()), threads.stream().filter(Thread::isAlive).toList());
  }

  @Test(timeout = 60_000)
  public void aFailureSkipsTheLaterTasksAndLeavesTheWorkersUsable() {
    AtomicInteger started = new AtomicInteger();
    Runnable failing =
        () ->
            workers.run(
                100,
                task -> {
                  started.incrementAndGet();
                  throw new OutOfMemoryError("task " + task);
                });
    assertEquals("task 0", assertThrows(OutOfMemoryError.class, failing::run).getMessage());
    assertTrue(started + " tasks started", started.get() <= 3);
    assertEquals(List.of(0, 1, 4), workers.map(3, k -> k * k));
  }

  @Test(timeout = 60_000)
  public void anyNestingGivesTheResultOfOneThread() {
    for (int seed = 0; seed < 200; seed++) {
      assertEquals(nested(new Workers(1), seed, 4), nested(workers, seed, 4));
    }
  }

  /** Returns a hash of a random tree of calls, which depends on the order of their results. */
  private static int nested(Workers workers, int seed, int depth) {
    int count = depth == 0 ? 0 : new SplittableRandom(seed).nextInt(6);
    return seed + workers.map(count, k -> nested(workers, 7 * seed + k, depth - 1)).hashCode();
  }
}
