package tropicalsvm.learn;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Arrays and lists in a saved model: a count, then the items. Reading grows them item by item, so
 * that a damaged count ends at the end of the data and not in a huge allocation.
 */
final class PlainData {
  private PlainData() {}

  /** Reads one item of a list. */
  interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  /** Writes one item of a list. */
  interface Writer<T> {
    void write(T item, DataOutput out) throws IOException;
  }

  static <T> void writeList(List<T> items, Writer<T> writer, DataOutput out) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item, out);
    }
  }

  static <T> List<T> readList(Reader<T> reader, DataInput in) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.read(in));
    }
    return List.copyOf(items);
  }

  static void writeInts(int[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  static int[] readInts(DataInput in) throws IOException {
    IntStream.Builder values = IntStream.builder();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(in.readInt());
    }
    return values.build().toArray();
  }

  static void writeDoubles(double[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  static double[] readDoubles(DataInput in) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(in.readDouble());
    }
    return values.build().toArray();
  }
}
