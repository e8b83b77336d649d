/**
 * The picture of a hyperplane's sectors in a plane. Start at {@link
 * tropicalsvm.report.internal.sectors.SectorChart}.
 *
 * <p>This package is no part of the public interface.
 */
@NullMarked
package tropicalsvm.report.internal.sectors;

import org.jspecify.annotations.NullMarked;
