/** Which two constraints share each bit, in a graph or in the ring of a stream's recent blocks. */
@Internal
@NullMarked
package org.ihdd.fast.wiring;

import org.ihdd.exact.Internal;
import org.jspecify.annotations.NullMarked;
