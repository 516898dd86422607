/** The order in which constraints take turns, however their bits are stored. */
@Internal
@NullMarked
package org.ihdd.fast.turn;

import org.ihdd.exact.Internal;
import org.jspecify.annotations.NullMarked;
