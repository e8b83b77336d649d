package tropicalsvm.learn.internal.text;

/** A part of a model's description. */
public sealed interface Passage permits Paragraph, Table {}
