/**
 * The public face of learning: {@link tropicalsvm.learn.Trainer} turns a sample and settings into a
 * model. Everything here sees arrays, never Weka's types.
 */
@NullMarked
package tropicalsvm.learn;

import org.jspecify.annotations.NullMarked;
