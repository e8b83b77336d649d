package weka.classifiers.functions.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tropicalsvm.learn.Settings;

/**
 * One of the paper's index options, as the user gave it.
 *
 * @param option its name, such as {@code -iP}
 * @param value an attribute's number from 1 or its name; a nominal attribute's {@code name=value};
 *     or blank
 */
public record IndexOption(String option, String value) {

  /**
   * Returns the trainer's column that the option means, or {@link Settings#SEARCH} if it is blank.
   *
   * @throws IllegalArgumentException if it means no column, or several
   */
  public int columnIn(AttributeCoding coding) {
    if (value.isBlank()) {
      return Settings.SEARCH;
    }
    List<CodedAttribute> attributes = coding.attributes();
    int number = value.strip().matches("[0-9]{1,9}") ? Integer.parseInt(value.strip()) : 0;
    if (number == coding.classIndex() + 1) {
      throw theClass();
    }
    OptionalInt attribute =
        number >= 1 && number <= attributes.size() + 1
            ? OptionalInt.of(number <= coding.classIndex() ? number - 1 : number - 2)
            : place(value, attributes.stream().map(CodedAttribute::name).toList());
    if (attribute.isPresent()) {
      return onlyColumn(attributes, attribute.getAsInt());
    }
    if (value.equals(coding.className())) {
      throw theClass();
    }
    return place(CodedAttribute.withoutBars(value), coding.columnNames())
        .orElseThrow(
            () ->
                refusal(
                    "no attribute; give a number from 1 to %d, or an attribute's name"
                        .formatted(attributes.size() + 1)));
  }

  private int onlyColumn(List<CodedAttribute> attributes, int index) {
    CodedAttribute attribute = attributes.get(index);
    if (attribute.numColumns() > 1) {
      throw refusal(
          "nominal with %d values; give one of them, as in '%s'"
              .formatted(attribute.values().size(), attribute.columnNames().get(0)));
    }
    return attributes.stream().limit(index).mapToInt(CodedAttribute::numColumns).sum();
  }

  /** In a taxon's name an underscore is a space, and the taxa of a pair may come in any order. */
  private static OptionalInt place(String given, List<String> names) {
    String spaced = given.strip().replace('_', ' ');
    List<String> turned =
        IntStream.range(0, spaced.length())
            .filter(k -> spaced.charAt(k) == '|')
            .mapToObj(bar -> spaced.substring(bar + 1) + '|' + spaced.substring(0, bar))
            .toList();
    List<Predicate<String>> bestFirst =
        List.of(
            given::equals,
            name -> spaced.equals(name.replace('_', ' ')),
            name -> turned.contains(name.replace('_', ' ')));
    return bestFirst.stream()
        .flatMapToInt(fits -> IntStream.range(0, names.size()).filter(k -> fits.test(names.get(k))))
        .findFirst();
  }

  private IllegalArgumentException theClass() {
    return refusal("the class attribute; give another attribute");
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(option + " is '" + value + "', which is " + reason + ".");
  }
}
