package tropicalsvm.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropicalsvm.lp.Interruption;

/**
 * Runs indexed tasks on a limited number of threads, the caller's among them.
 *
 * <p>A task may hand out tasks of its own, which use whatever slots are free. Every call ends the
 * threads that it starts, so there is nothing to close, and a task should outweigh the tenth of a
 * millisecond that a thread takes to start. An interrupt reaches every running task, where {@link
 * Interruption#check} sees it.
 */
final class Workers {
  private static final int CELLS_PER_TASK = 100_000;

  /** A task on the indices from one up to, but without, another. */
  interface Range {
    void run(int from, int to);
  }

  private final Semaphore free;

  /** Creates workers with that many threads, or one for each core if it is 0. */
  Workers(int numSlots) {
    int slots = numSlots == 0 ? Runtime.getRuntime().availableProcessors() : numSlots;
    free = new Semaphore(slots - 1);
  }

  /** Returns the results of tasks 0 to count − 1, in that order. */
  <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    run(count, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Runs tasks 0 to count − 1. If some fail, it throws what the first of them threw. */
  void run(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    List<Thread> threads = new ArrayList<>();
    try {
      do {
        while (threads.size() < count - 1 && batch.remaining() > 1 && free.tryAcquire()) {
          threads.add(start(batch));
        }
      } while (batch.runNext());
    } finally {
      await(threads);
    }
    Interruption.check();
    batch.rethrow();
  }

  /** Runs indices 0 to count − 1 in ranges, each with enough cells to be worth a task. */
  void runRanges(int count, long cellsPerIndex, Range task) {
    int step = (int) Math.max(1, CELLS_PER_TASK / Math.max(1, cellsPerIndex));
    run((count + step - 1) / step, k -> task.run(k * step, Math.min(count, (k + 1) * step)));
  }

  private Thread start(Batch batch) {
    Runnable work =
        () -> {
          while (batch.remaining() > 0) {
            batch.runNext();
          }
          free.release();
        };
    Thread thread = new Thread(work, "TropicalSVM worker");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void await(List<Thread> threads) {
    if (threads.isEmpty()) {
      return;
    }
    // While this thread only waits, the tasks of those tasks may use its slot.
    free.release();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    free.acquireUninterruptibly();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The tasks of one call, handed out in order until they end or one fails. */
  private static final class Batch {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private @Nullable Throwable failure;
    private int failedIndex = Integer.MAX_VALUE;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    int remaining() {
      return count - next.get();
    }

    boolean runNext() {
      int index = next.getAndIncrement();
      if (index >= count) {
        return false;
      }
      try {
        Interruption.check();
        task.accept(index);
      } catch (RuntimeException | Error e) {
        next.set(count);
        fail(index, e);
      }
      return true;
    }

    /** Allocates nothing, since the failure may be that the heap is full. */
    private synchronized void fail(int index, Throwable thrown) {
      if (index < failedIndex) {
        failedIndex = index;
        failure = thrown;
      }
    }

    synchronized void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
