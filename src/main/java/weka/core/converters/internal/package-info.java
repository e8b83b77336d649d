/**
 * Brings trees into Weka, for the loader, the Explorer's tab and the classifier's command line.
 * Start at {@link weka.core.converters.internal.TreeInstances}; {@link
 * weka.core.converters.internal.TrainingColumns} fits new trees to a model.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package weka.core.converters.internal;

import org.jspecify.annotations.NullMarked;
