/** Trainers and the models that they return. Everything here sees arrays, never Weka's types. */
@NullMarked
package tropicalsvm.learn;

import org.jspecify.annotations.NullMarked;
