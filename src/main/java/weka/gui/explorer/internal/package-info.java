/**
 * The Explorer's Trees tab, which opens, compares and classifies tree files. Start at {@link
 * weka.gui.explorer.internal.TreesTab}, which the package's Explorer.props names to Weka.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package weka.gui.explorer.internal;

import org.jspecify.annotations.NullMarked;
