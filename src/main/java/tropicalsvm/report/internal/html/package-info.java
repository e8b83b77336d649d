/**
 * A page that needs no other file, with figures as SVG and links that save them. Start at {@link
 * tropicalsvm.report.internal.html.HtmlPage}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.report.internal.html;

import org.jspecify.annotations.NullMarked;
