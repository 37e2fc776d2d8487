/** Results as JSON. The keys are promised for good. */
@NullMarked
package org.prumo.cli.json;

import org.jspecify.annotations.NullMarked;
