/**
 * What the classifier shares with the program and with the Explorer's plugins. It is no part of the
 * public interface. Start at {@link weka.classifiers.functions.internal.TrainedModel}.
 */
@NullMarked
package weka.classifiers.functions.internal;

import org.jspecify.annotations.NullMarked;
