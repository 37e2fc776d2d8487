/** Wind and earthquake by ASCE 7-16, and the sway rules of ACI 318-19 and AISC 360-16. */
@NullMarked
package org.prumo.us.site;

import org.jspecify.annotations.NullMarked;
