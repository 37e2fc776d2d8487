/** From a model to a frame, and its results by the names that the engineer gave. */
@NullMarked
package org.prumo.analysis.api;

import org.jspecify.annotations.NullMarked;
